package kata.app.gradebook;

import java.util.List;

/** The instructor's own sheet, which gains a column of percentages. */
record PlainLayout(Table table) implements Layout {
    @Override
    public String fileName() {
        return "roster.csv";
    }

    @Override
    public List<Entry> entries() {
        return Entry.of(table.header(), table.rows());
    }

    @Override
    public Target prepare(Draft draft, String courseTitle) {
        if (MoodleShape.hasUnsetTime(table)) {
            draft.remark("The roster resembles a Moodle worksheet whose columns were changed, and Moodle will not"
                    + " import roster.csv. To upload, pass the worksheet as Moodle wrote it.");
        }
        String heading = table.unused("grade");
        if (!heading.equals("grade")) {
            draft.remark("The roster has a grade column already, so the new one is " + Labels.quoted(heading) + ".");
        }
        return new Target(draft.addColumn(heading), Scale.percent(table));
    }
}
