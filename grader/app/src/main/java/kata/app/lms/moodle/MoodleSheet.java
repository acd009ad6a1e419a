package kata.app.lms.moodle;

import java.lang.annotation.Target;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import kata.app.sheet.Heading;
import kata.app.sheet.MessageNames;
import kata.app.sheet.PointScale;
import kata.app.sheet.RosterEntry;
import kata.app.sheet.SheetCopy;
import kata.app.sheet.SheetLayout;
import kata.app.sheet.SheetRow;
import kata.app.sheet.Table;
import kata.engine.io.KataException;

/** A Moodle grading worksheet, known by its English headings or else by its shape. */
record MoodleSheet(Table table, int participant, Target target, int comments) implements SheetLayout {
    private static final String MODIFIED = "Last modified (grade)";
    private static final List<String> REQUIRED = List.of("Identifier", "Grade", MODIFIED);
    private static final String DOWNLOAD = "Download the grading worksheet again and pass it unchanged.";

    static Optional<SheetLayout> of(Table table) {
        SheetRow header = table.header();
        int participant = header.find("Identifier");
        int grade = header.find("Grade");
        int most = header.find("Maximum Grade");
        boolean moodleIds =
                !MoodleColumns.participants(table, participant).rows().isEmpty();
        if (moodleIds && grade >= 0 && (most >= 0 || header.find(MODIFIED) >= 0)) {
            if (header.find(MODIFIED) < 0) {
                throw table.saved()
                        .fault("is a Moodle worksheet without the column '" + MODIFIED + "', which Moodle needs. "
                                + DOWNLOAD);
            }
            Table people = MoodleColumns.participants(table, participant);
            return Optional.of(new MoodleSheet(
                    people, participant, new Target(grade, scale(people, most)), header.find("Feedback comments")));
        }
        if (!MoodleColumns.hasShape(table)) {
            return Optional.empty();
        }
        Table people = MoodleColumns.participants(table, 0);
        int found = MoodleColumns.maximumColumn(people);
        return Optional.of(new MoodleSheet(
                people, 0, new Target(found - 1, scale(people, found)), MoodleColumns.commentColumn(people)));
    }

    private static PointScale scale(Table table, int column) {
        if (column < 0) {
            throw table.saved()
                    .fault("looks like a Moodle worksheet, but no column is clearly the maximum grade. Set the"
                            + " assignment's grade type to Point, not Scale, and download the worksheet again,"
                            + " in English if this message stays.");
        }
        boolean comma = PointScale.usesComma(table);
        SheetRow first = table.rows().get(0);
        PointScale scale = PointScale.of(first.at(column), comma).orElseThrow(() -> badMaximum(table, first, column));
        for (SheetRow row : table.rows()) {
            if (PointScale.of(row.at(column), comma)
                    .filter(own -> own.most().compareTo(scale.most()) == 0)
                    .isEmpty()) {
                throw badMaximum(table, row, column);
            }
        }
        return scale;
    }

    private static KataException badMaximum(Table table, SheetRow row, int column) {
        return table.saved()
                .fault("has " + MessageNames.quoted(row.at(column)) + " as the maximum grade in row " + row.number()
                        + ". Write the same number above 0 in every row, like 100 or 100.00.");
    }

    @Override
    public List<RosterEntry> entries() {
        int[] known = Heading.ID.columnsIn(table.header());
        int[] others = table.header()
                .columns()
                .filter(column -> column != participant)
                .filter(column -> IntStream.of(known).anyMatch(id -> id == column) || isEmail(column))
                .toArray();
        // With anonymous marking there is no name, and the status comes second.
        boolean anonymous = target.column() < 3 || table.header().find("Status") == 1;
        int name =
                IntStream.of(Heading.NAME.columnsIn(table.header())).findFirst().orElse(anonymous ? -1 : 1);
        int team = MoodleColumns.teamColumn(table, target.column());
        int submitted = MoodleColumns.submittedColumn(table, target.column());
        List<RosterEntry> entries = new ArrayList<>();
        for (SheetRow row : table.rows()) {
            List<String> ids = new ArrayList<>();
            ids.add(MoodleColumns.number(row.at(participant)));
            ids.addAll(RosterEntry.ids(row, others));
            entries.add(new RosterEntry(
                    row,
                    row.at(name),
                    List.copyOf(ids),
                    row.at(team),
                    row.at(submitted).replaceFirst("^'?-$", "")));
        }
        return List.copyOf(entries);
    }

    /** A student may call themselves anything, so the name column never counts as an address. */
    private boolean isEmail(int column) {
        return column > 1
                && column < target.column()
                && table.rows().stream().anyMatch(row -> row.at(column).contains("@"));
    }

    @Override
    public void comment(SheetCopy copy, SheetRow row, String summary) {
        if (comments >= 0) {
            copy.comment(row, comments, summary, true);
        }
    }

    /** A participant's number is new in each assignment. */
    @Override
    public List<String> lastingIds(RosterEntry entry) {
        return entry.ids().subList(1, entry.ids().size());
    }

    @Override
    public boolean takesManyGrades() {
        return false;
    }

    @Override
    public boolean hasOwnTotal() {
        return false;
    }

    @Override
    public boolean skipsGradesOverFull() {
        return true;
    }

    @Override
    public Target prepare(SheetCopy copy, String courseTitle) {
        boolean english = REQUIRED.stream().allMatch(heading -> table.header().find(heading) >= 0);
        copy.prepareForImport(english ? REQUIRED : List.of());
        if (!english) {
            copy.remark("The Moodle worksheet is not in English. By its shape, the grades belong in "
                    + MessageNames.quoted(table.header().at(target.column()))
                    + ". Upload it with Moodle set to the same language.");
        }
        if (table.separator() != ',') {
            copy.remark("Like the roster, moodle.csv is separated by "
                    + MessageNames.quoted(String.valueOf(table.separator()))
                    + ". Choose that separator in Moodle's upload form.");
        }
        return target;
    }
}
