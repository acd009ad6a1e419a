package kata.app.classroom.gradebook;

import java.lang.annotation.Target;
import java.util.List;
import java.util.stream.Stream;
import kata.app.lms.LearningPlatform;
import kata.app.sheet.MessageNames;
import kata.app.sheet.PointScale;
import kata.app.sheet.RosterEntry;
import kata.app.sheet.SheetCopy;
import kata.app.sheet.SheetLayout;
import kata.app.sheet.SheetRow;
import kata.app.sheet.Table;
import kata.engine.io.Printable;

/** The instructor's own sheet, which gains a column of percentages. */
record PlainSheet(Table table) implements SheetLayout {
    static final String FILE = "roster.csv";

    @Override
    public List<RosterEntry> entries() {
        return RosterEntry.of(table.header(), table.rows());
    }

    @Override
    public boolean protects(String cell) {
        return cell.equalsIgnoreCase("EX");
    }

    @Override
    public String excusal() {
        return "EX";
    }

    @Override
    public boolean hasOwnTotal() {
        return false;
    }

    @Override
    public void comment(SheetCopy copy, SheetRow row, String summary) {
        Stream.of("comment", "comments", "feedback")
                .map(table.header()::find)
                .filter(column -> column >= 0)
                .findFirst()
                .ifPresent(column -> copy.comment(row, column, summary, false));
    }

    @Override
    public Target prepare(SheetCopy copy, String courseTitle) {
        LearningPlatform.ALL.forEach(platform -> platform.warningOn(table).ifPresent(copy::remark));
        if (copy.isOneOfManyAssignments() && table.header().find(courseTitle) >= 0) {
            return new Target(table.header().find(courseTitle), PointScale.percent(table));
        }
        String wanted = copy.isOneOfManyAssignments() ? courseTitle : "grade";
        String heading = table.unused(wanted);
        if (!heading.equals(wanted)) {
            copy.remark("The roster has a " + Printable.line(wanted) + " column already, so the new one is "
                    + MessageNames.quoted(heading) + ".");
        }
        return new Target(copy.addColumn(heading), PointScale.percent(table));
    }
}
