package kata.app.sheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A copy of a roster that is being filled in, and what to tell the instructor about it. */
public final class SheetCopy {
    private final Table table;
    private final Map<Long, List<String>> rows = new LinkedHashMap<>();
    private final List<String> remarks = new ArrayList<>();
    private int width;
    private char separator;
    private boolean titled = true;
    private boolean quoted;
    private boolean oneOfMany;

    public SheetCopy(Table table) {
        this.table = table;
        this.width = table.width();
        this.separator = table.separator();
        rows.put(table.header().number(), new ArrayList<>(table.header().cells()));
        table.rows().forEach(row -> rows.put(row.number(), new ArrayList<>(row.cells())));
    }

    public void set(SheetRow row, int column, String cell) {
        List<String> cells = rows.computeIfAbsent(row.number(), number -> new ArrayList<>());
        pad(cells, column + 1);
        cells.set(column, cell);
    }

    public int addColumn(String heading) {
        set(table.header(), width, Csv.text(heading));
        return width++;
    }

    /** An importer wants the header first, and knows its headings in one spelling only. */
    public void prepareForImport(List<String> headings) {
        titled = false;
        SheetRow header = table.header();
        header.columns()
                .forEach(
                        column -> set(header, column, header.cells().get(column).strip()));
        headings.stream()
                .filter(heading -> header.find(heading) >= 0)
                .forEach(heading -> set(header, header.find(heading), heading));
    }

    /** From here on a column is chosen only by its title, never for being the only one. */
    public void expectManyAssignments() {
        oneOfMany = true;
    }

    public boolean isOneOfManyAssignments() {
        return oneOfMany;
    }

    /** Adds to a comment. What a person wrote there stays, and kata's summary from an earlier run goes. */
    public void comment(SheetRow row, int column, String summary, boolean html) {
        String kept = (column < row.cells().size() ? row.cells().get(column) : "")
                .replaceAll("<p>\\[kata: [^\\]]*]</p>| ?\\[kata: [^\\]]*]", "");
        String own = "[kata: " + Csv.text(summary).replace('[', '(').replace(']', ')') + "]";
        set(
                row,
                column,
                html
                        ? kept + "<p>"
                                + own.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;") + "</p>"
                        : kept.isBlank() ? own : kept + " " + own);
    }

    public void separateByCommas() {
        separator = ',';
    }

    public void quoteEveryCell() {
        quoted = true;
    }

    public void remark(String remark) {
        remarks.add(remark);
    }

    public FilledSheet finish(String fileName) {
        List<List<String>> lines = new ArrayList<>();
        if (titled) {
            table.above().forEach(row -> lines.add(row.cells()));
        }
        for (List<String> cells : rows.values()) {
            pad(cells, width);
            lines.add(cells.subList(0, width));
        }
        SavedSheet saved = table.saved();
        return new FilledSheet(
                fileName, saved.encode(Csv.write(lines, separator, saved.lineEnd(), quoted)), List.copyOf(remarks));
    }

    private static void pad(List<String> cells, int size) {
        cells.addAll(Collections.nCopies(Math.max(0, size - cells.size()), ""));
    }
}
