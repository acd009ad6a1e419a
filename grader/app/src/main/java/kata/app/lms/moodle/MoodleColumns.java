package kata.app.lms.moodle;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import kata.app.sheet.NameForms;
import kata.app.sheet.PointScale;
import kata.app.sheet.SheetRow;
import kata.app.sheet.Table;

/**
 * What a Moodle worksheet looks like in any language. Its columns keep one order: participant, name, more ids, status,
 * grade, maximum, whether the grade can change, and the times of submission and grade.
 */
final class MoodleColumns {
    private static final Pattern PARTICIPANT = Pattern.compile("\\p{L}\\D{1,40}(\\d+)");
    private static final Pattern TIME = Pattern.compile("'?-|(?=[^@]{12,80}$).*\\d{4}\\D.*");

    private MoodleColumns() {}

    static String number(String participant) {
        return PARTICIPANT.matcher(participant).replaceFirst("$1");
    }

    /** Whether the rows start with words and a number, as in "Participant 12", and go on as a worksheet's do. */
    static boolean hasShape(Table table) {
        if (table.rows().isEmpty()
                || isParticipant(table.header(), 0)
                || !isParticipant(table.rows().get(0), 0)) {
            return false;
        }
        Table people = participants(table, 0);
        return hasUnsetTime(people) || (timeColumns(people).size() >= 2 && maximumColumn(people) >= 0);
    }

    /** Other sheets hold two times too, but do not write a dash for "not yet". */
    static boolean hasUnsetTime(Table table) {
        List<Integer> times = timeColumns(table);
        return times.size() >= 2
                && table.rows().stream()
                        .anyMatch(row ->
                                times.stream().anyMatch(time -> row.at(time).endsWith("-")));
    }

    /** Leaves out what was typed under the students, such as a total. */
    static Table participants(Table table, int column) {
        return table.only(row -> isParticipant(row, column));
    }

    private static boolean isParticipant(SheetRow row, int column) {
        return PARTICIPANT.matcher(row.at(column)).matches();
    }

    private static List<Integer> timeColumns(Table table) {
        return table.header()
                .columns()
                .filter(column -> table.rows().stream()
                        .allMatch(row -> TIME.matcher(row.at(column)).matches()))
                .boxed()
                .toList();
    }

    /** -1 unless exactly one column fits. */
    static int maximumColumn(Table table) {
        int[] maxima = IntStream.range(3, table.width())
                .filter(column -> isMaximum(table, column))
                .toArray();
        return maxima.length == 1 ? maxima[0] : -1;
    }

    /** One number all the way down, between a column of grades and a column of words. */
    private static boolean isMaximum(Table table, int column) {
        String first = table.rows().get(0).at(column);
        return PointScale.isNumber(first)
                && table.rows().stream()
                        .allMatch(row -> row.at(column).equals(first)
                                && (row.at(column - 1).isEmpty() || PointScale.isNumber(row.at(column - 1)))
                                && row.at(column + 1).codePoints().anyMatch(Character::isLetter));
    }

    /** In another language it is known by its place before the grade. A status found there is no team's name. */
    static int teamColumn(Table table, int grade) {
        int headed = IntStream.range(0, table.width())
                .filter(column ->
                        NameForms.squeezed(table.header().at(column)).matches("group|groupe|gruppe|gruppo|grupo|groep"))
                .findFirst()
                .orElse(-1);
        return headed >= 0 || table.header().find("Status") == grade - 1 || grade < 3 ? headed : grade - 1;
    }

    /** -1 if the worksheet has only the time of the grade. */
    static int submittedColumn(Table table, int grade) {
        int headed = table.header().find("Last modified (submission)");
        List<Integer> times =
                timeColumns(table).stream().filter(column -> column > grade).toList();
        return headed >= 0 || times.size() < 2 ? headed : times.get(0);
    }

    /** The one column after the time of the grade; -1 if there is none. */
    static int commentColumn(Table table) {
        List<Integer> times = timeColumns(table);
        return !times.isEmpty() && times.get(times.size() - 1) == table.width() - 2 ? table.width() - 1 : -1;
    }
}
