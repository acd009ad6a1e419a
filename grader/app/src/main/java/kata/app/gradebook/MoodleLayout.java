package kata.app.gradebook;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import kata.engine.io.KataException;

/** A Moodle grading worksheet, known by its English headings or else by its shape. */
record MoodleLayout(Table table, int participant, Target target) implements Layout {
    private static final String MODIFIED = "Last modified (grade)";
    private static final List<String> REQUIRED = List.of("Identifier", "Grade", MODIFIED);
    private static final String DOWNLOAD = "Download the grading worksheet again and pass it unchanged.";

    static Optional<Layout> of(Table table) {
        Row header = table.header();
        int participant = header.find("Identifier");
        int grade = header.find("Grade");
        int most = header.find("Maximum Grade");
        boolean moodleIds = !MoodleShape.participants(table, participant).rows().isEmpty();
        if (moodleIds && grade >= 0 && (most >= 0 || header.find(MODIFIED) >= 0)) {
            if (header.find(MODIFIED) < 0) {
                throw table.saved()
                        .fault("is a Moodle worksheet without the column '" + MODIFIED + "', which Moodle needs. "
                                + DOWNLOAD);
            }
            Table people = MoodleShape.participants(table, participant);
            return Optional.of(new MoodleLayout(people, participant, new Target(grade, scale(people, most))));
        }
        if (!MoodleShape.hasShape(table)) {
            return Optional.empty();
        }
        Table people = MoodleShape.participants(table, 0);
        int found = MoodleShape.maximumColumn(people);
        return Optional.of(new MoodleLayout(people, 0, new Target(found - 1, scale(people, found))));
    }

    private static Scale scale(Table table, int column) {
        if (column < 0) {
            throw table.saved()
                    .fault("looks like a Moodle worksheet, but no column is clearly the maximum grade. Set the"
                            + " assignment's grade type to Point, not Scale, and download the worksheet again,"
                            + " in English if this message stays.");
        }
        boolean comma = Scale.usesComma(table);
        Row first = table.rows().get(0);
        Scale scale = Scale.of(first.at(column), comma).orElseThrow(() -> badMaximum(table, first, column));
        for (Row row : table.rows()) {
            if (Scale.of(row.at(column), comma)
                    .filter(own -> own.most().compareTo(scale.most()) == 0)
                    .isEmpty()) {
                throw badMaximum(table, row, column);
            }
        }
        return scale;
    }

    private static KataException badMaximum(Table table, Row row, int column) {
        return table.saved()
                .fault("has " + Labels.quoted(row.at(column)) + " as the maximum grade in row " + row.number()
                        + ". Write the same number above 0 in every row, like 100 or 100.00.");
    }

    @Override
    public String fileName() {
        return "moodle.csv";
    }

    @Override
    public List<Entry> entries() {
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
        List<Entry> entries = new ArrayList<>();
        for (Row row : table.rows()) {
            List<String> ids = new ArrayList<>();
            ids.add(MoodleShape.number(row.at(participant)));
            ids.addAll(Entry.ids(row, others));
            entries.add(new Entry(row, row.at(name), List.copyOf(ids)));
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
    public Target prepare(Draft draft, String courseTitle) {
        boolean english = REQUIRED.stream().allMatch(heading -> table.header().find(heading) >= 0);
        draft.prepareForImport(english ? REQUIRED : List.of());
        if (!english) {
            draft.remark("The Moodle worksheet is not in English. By its shape, the grades belong in "
                    + Labels.quoted(table.header().at(target.column()))
                    + ". Upload it with Moodle set to the same language.");
        }
        if (table.separator() != ',') {
            draft.remark(
                    "Like the roster, moodle.csv is separated by " + Labels.quoted(String.valueOf(table.separator()))
                            + ". Choose that separator in Moodle's upload form.");
        }
        return target;
    }
}
