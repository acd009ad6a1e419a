package kata.app.gradebook;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A Moodle grading worksheet. Its headings follow the site's language, but its columns keep one order: participant,
 * name, more ids, status, grade, maximum, whether the grade can change, and the times of submission and grade.
 */
record MoodleLayout(Table table, int participant, Target target) implements Layout {
    private static final String MODIFIED = "Last modified (grade)";
    private static final List<String> REQUIRED = List.of("Identifier", "Grade", MODIFIED);
    private static final String DOWNLOAD = "Download the grading worksheet again and pass it unchanged.";
    private static final Pattern PARTICIPANT = Pattern.compile("(\\p{L}\\D{1,40}?) ?(\\d+)");
    private static final Pattern TIME = Pattern.compile("'?-|(?=.{12,80}$).*\\d{4}\\D.*");

    static Optional<Layout> of(Table table) {
        Row header = table.header();
        int participant = header.find("Identifier");
        int grade = header.find("Grade");
        int most = header.find("Maximum Grade");
        if (participant >= 0 && grade >= 0 && (most >= 0 || header.find(MODIFIED) >= 0)) {
            if (header.find(MODIFIED) < 0) {
                throw table.saved().fault("is a Moodle worksheet without the column '" + MODIFIED + "', which Moodle needs. " + DOWNLOAD);
            }
            return Optional.of(new MoodleLayout(table, participant, new Target(grade, scale(table, most))));
        }
        if (!hasShape(table)) {
            return Optional.empty();
        }
        int[] maxima = IntStream.range(3, table.width()).filter(column -> isMaximum(table, column)).toArray();
        int found = maxima.length == 1 ? maxima[0] : -1;
        return Optional.of(new MoodleLayout(table, 0, new Target(found - 1, scale(table, found))));
    }

    /** Whether every row starts with one word and a number, as in "Participant 12", and holds two times. */
    static boolean hasShape(Table table) {
        if (table.rows().isEmpty() || PARTICIPANT.matcher(table.header().at(0)).matches()) {
            return false;
        }
        Matcher first = PARTICIPANT.matcher(table.rows().get(0).at(0));
        return first.matches()
                && table.rows().stream().allMatch(row -> row.at(0).startsWith(first.group(1)))
                && table.header().columns().filter(column -> column > 3 && all(table, column, TIME)).count() >= 2;
    }

    /** One number all the way down, between a column of grades and a column of words. */
    private static boolean isMaximum(Table table, int column) {
        String first = table.rows().get(0).at(column);
        return Scale.isNumber(first)
                && table.rows().stream()
                        .allMatch(row -> row.at(column).equals(first)
                                && (row.at(column - 1).isEmpty() || Scale.isNumber(row.at(column - 1)))
                                && row.at(column + 1).codePoints().anyMatch(Character::isLetter));
    }

    private static boolean all(Table table, int column, Pattern pattern) {
        return table.rows().stream().allMatch(row -> pattern.matcher(row.at(column)).matches());
    }

    private static Scale scale(Table table, int column) {
        if (column < 0) {
            throw table.saved()
                    .fault("looks like a Moodle worksheet, but no column is clearly the maximum grade. Set the"
                            + " assignment's grade type to Point, not Scale, and download the worksheet again,"
                            + " in English if this message stays.");
        }
        Optional<Scale> common = Optional.empty();
        for (Row row : table.rows()) {
            Optional<Scale> scale = Scale.of(row.at(column), table);
            if (scale.isEmpty() || common.orElse(scale.get()).most().compareTo(scale.get().most()) != 0) {
                throw table.saved()
                        .fault("has " + Labels.quoted(row.at(column)) + " as the maximum grade in row " + row.number()
                                + ". Write the same number above 0 in every row, like 100 or 100.00.");
            }
            common = common.or(() -> scale);
        }
        return common.orElseGet(() -> Scale.percent(table));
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
        int name = IntStream.of(Heading.NAME.columnsIn(table.header())).findFirst().orElse(anonymous ? -1 : 1);
        List<Entry> entries = new ArrayList<>();
        for (Row row : table.rows()) {
            Matcher number = PARTICIPANT.matcher(row.at(participant));
            List<String> ids = new ArrayList<>(List.of(number.matches() ? number.group(2) : row.at(participant)));
            ids.addAll(Entry.ids(row, others));
            if (!ids.get(0).isEmpty()) {
                entries.add(new Entry(row, row.at(name), List.copyOf(ids)));
            }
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
            draft.remark("Like the roster, moodle.csv is separated by " + Labels.quoted(String.valueOf(table.separator()))
                    + ". Choose that separator in Moodle's upload form.");
        }
        return target;
    }
}
