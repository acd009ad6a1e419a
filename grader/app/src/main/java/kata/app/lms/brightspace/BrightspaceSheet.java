package kata.app.lms.brightspace;

import java.lang.annotation.Target;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import kata.app.sheet.AssignmentColumns;
import kata.app.sheet.Csv;
import kata.app.sheet.PointScale;
import kata.app.sheet.RosterEntry;
import kata.app.sheet.SheetCopy;
import kata.app.sheet.SheetLayout;
import kata.app.sheet.Table;

/** An export of grades: ids that start with #, a column for each grade item, and one that ends the line. */
record BrightspaceSheet(Table table) implements SheetLayout {
    private static final String END = "End-of-Line Indicator";
    private static final Pattern ITEM =
            Pattern.compile("(?i)(.*?) ?Points ?Grade ?<Numeric ?Max ?Points: ?([\\d.,]+)[^>]*>");

    static Optional<SheetLayout> of(Table table) {
        return table.header().find(END) >= 0
                        || table.header()
                                .columns()
                                .anyMatch(column ->
                                        ITEM.matcher(table.header().at(column)).matches())
                ? Optional.of(new BrightspaceSheet(table))
                : Optional.empty();
    }

    @Override
    public List<RosterEntry> entries() {
        return RosterEntry.of(table.header(), table.rows()).stream()
                .map(entry -> new RosterEntry(
                        entry.row(),
                        entry.name(),
                        entry.ids().stream()
                                .map(id -> id.replaceFirst("^#", ""))
                                .toList()))
                .toList();
    }

    @Override
    public Target prepare(SheetCopy copy, String title) {
        copy.prepareForImport(List.of("OrgDefinedId", "Username", END));
        copy.separateByCommas();
        int end = table.header().find(END);
        Optional<Target> item = AssignmentColumns.byHeading(table, ITEM, title, copy);
        Target target = item.orElseGet(() -> newItem(copy, end, title));
        if (end < 0 || item.isEmpty()) {
            int last = copy.addColumn(END);
            table.rows().forEach(row -> copy.set(row, last, "#"));
        }
        return target;
    }

    /** It takes the place of the column that must come last. */
    private Target newItem(SheetCopy copy, int end, String title) {
        int column = end < 0 ? copy.addColumn("") : end;
        copy.set(table.header(), column, Csv.text(title + " Points Grade"));
        table.rows().forEach(row -> copy.set(row, column, ""));
        return new Target(column, PointScale.percent(table));
    }
}
