package kata.app.sheet;

import java.util.List;
import java.util.stream.IntStream;

/**
 * One row of a roster, with its cells as they were saved.
 *
 * @param number as a spreadsheet shows it, from 1
 */
public record SheetRow(long number, List<String> cells) {
    /** The cell without stray blanks; empty if there is no such column. */
    public String at(int column) {
        return column >= 0 && column < cells.size() ? NameForms.tidy(cells.get(column)) : "";
    }

    /** The first column that reads like this heading, whatever its case and spacing; else -1. */
    public int find(String heading) {
        String wanted = NameForms.squeezed(heading);
        return columns()
                .filter(column -> NameForms.squeezed(cells.get(column)).equals(wanted))
                .findFirst()
                .orElse(-1);
    }

    public IntStream columns() {
        return IntStream.range(0, cells.size());
    }

    /** Whether no cell holds anything, from this column on. */
    boolean blankFrom(int first) {
        return IntStream.range(first, cells.size())
                .allMatch(column -> at(column).isEmpty());
    }
}
