package kata.app.gradebook;

import java.util.List;

/** The instructor's own sheet, which gains a column of percentages. */
record PlainSheet(Table table) implements SheetLayout {
    @Override
    public String fileName() {
        return "roster.csv";
    }

    @Override
    public List<RosterEntry> entries() {
        return RosterEntry.of(table.header(), table.rows());
    }

    @Override
    public Target prepare(SheetCopy copy, String courseTitle) {
        if (MoodleColumns.hasUnsetTime(table)) {
            copy.remark("The roster resembles a Moodle worksheet whose columns were changed, and Moodle will not"
                    + " import roster.csv. To upload, pass the worksheet as Moodle wrote it.");
        }
        String heading = table.unused("grade");
        if (!heading.equals("grade")) {
            copy.remark(
                    "The roster has a grade column already, so the new one is " + MessageNames.quoted(heading) + ".");
        }
        return new Target(copy.addColumn(heading), PointScale.percent(table));
    }
}
