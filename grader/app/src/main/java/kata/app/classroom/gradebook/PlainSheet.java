package kata.app.classroom.gradebook;

import java.lang.annotation.Target;
import java.util.List;
import kata.app.lms.LearningPlatform;
import kata.app.sheet.MessageNames;
import kata.app.sheet.PointScale;
import kata.app.sheet.RosterEntry;
import kata.app.sheet.SheetCopy;
import kata.app.sheet.SheetLayout;
import kata.app.sheet.Table;

/** The instructor's own sheet, which gains a column of percentages. */
record PlainSheet(Table table) implements SheetLayout {
    static final String FILE = "roster.csv";

    @Override
    public List<RosterEntry> entries() {
        return RosterEntry.of(table.header(), table.rows());
    }

    @Override
    public Target prepare(SheetCopy copy, String courseTitle) {
        LearningPlatform.ALL.forEach(platform -> platform.warningOn(table).ifPresent(copy::remark));
        String heading = table.unused("grade");
        if (!heading.equals("grade")) {
            copy.remark(
                    "The roster has a grade column already, so the new one is " + MessageNames.quoted(heading) + ".");
        }
        return new Target(copy.addColumn(heading), PointScale.percent(table));
    }
}
