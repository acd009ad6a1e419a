package kata.app.lms.blackboard;

import java.lang.annotation.Target;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import kata.app.sheet.AssignmentColumns;
import kata.app.sheet.NameForms;
import kata.app.sheet.PointScale;
import kata.app.sheet.RosterEntry;
import kata.app.sheet.SheetCopy;
import kata.app.sheet.SheetLayout;
import kata.app.sheet.SheetRow;
import kata.app.sheet.Table;

/** A Grade Center download: who the students are, then a column for each assignment. */
record BlackboardSheet(Table table) implements SheetLayout {
    /** A total that Blackboard works out has "up to" before its points, and takes no grade. */
    private static final Pattern ASSIGNMENT =
            Pattern.compile("(.*?) ?\\[[^:\\[\\]]{1,40}: ?(\\d[\\d.,]*)[^\\[\\]]*] ?\\|\\d+");

    private static final Pattern ANY_COLUMN = Pattern.compile(".*] ?\\|\\d+");

    static Optional<SheetLayout> of(Table table) {
        return table.header()
                        .columns()
                        .anyMatch(column ->
                                ANY_COLUMN.matcher(table.header().at(column)).matches())
                ? Optional.of(new BlackboardSheet(table))
                : Optional.empty();
    }

    /** In any language the sheet starts with last name, first name and username. */
    @Override
    public List<RosterEntry> entries() {
        return RosterEntry.of(
                table.header().find("Username") >= 0
                        ? table.header()
                        : new SheetRow(table.header().number(), List.of("Last Name", "First Name", "Username")),
                table.rows());
    }

    @Override
    public boolean protects(String cell) {
        return cell.equalsIgnoreCase("Exempt");
    }

    @Override
    public void comment(SheetCopy copy, SheetRow row, String summary) {
        int column = table.header().find("Feedback to Learner");
        int format = table.header().find("Feedback Format");
        if (column >= 0) {
            if (format >= 0 && row.at(format).isEmpty() && row.at(column).isEmpty()) {
                copy.set(row, format, "HTML");
            }
            // Its default, smart text, takes tags for HTML too.
            copy.comment(
                    row, column, summary, !NameForms.squeezed(row.at(format)).equals("plaintext"));
        }
    }

    @Override
    public Target prepare(SheetCopy copy, String title) {
        copy.prepareForImport(List.of("Username"));
        copy.separateByCommas();
        copy.quoteEveryCell();
        return AssignmentColumns.byHeading(table, ASSIGNMENT, title, copy)
                .orElseGet(() -> new Target(copy.addColumn(table.unused(title)), PointScale.percent(table)));
    }
}
