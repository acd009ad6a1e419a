package kata.app.classroom.gradebook;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kata.app.sheet.Heading;
import kata.app.sheet.MessageNames;
import kata.app.sheet.SavedSheet;
import kata.app.sheet.SheetRow;
import kata.app.sheet.Table;
import kata.app.sheet.TableReader;
import kata.engine.io.Spelling;

/** The instructor's adjustments, read as leniently as a roster. A number that cannot be read stops kata before it grades. */
public record AdjustmentSheet(List<Adjustment> rows, List<String> remarks) {
    public static final AdjustmentSheet NONE = new AdjustmentSheet(List.of(), List.of());

    private static final List<String> HEADINGS = List.of("student", "assignment", "days", "points", "grade", "comment");
    /** With three decimals, 1,000 could be one or a thousand. */
    private static final Pattern NUMBER =
            Pattern.compile("'?([-+\u2212\u2013]?) ?(\\d{1,4}|(?=[.,]\\d))(?:[.,](\\d{1,2}|\\d{4,15}))? ?%?");

    private static final int LONGEST_COMMENT = 2000;

    public static AdjustmentSheet read(Path file) {
        return of(SavedSheet.read("sheet of adjustments", file));
    }

    static AdjustmentSheet of(SavedSheet saved) {
        Table table = TableReader.read(saved, any -> false);
        SheetRow header = table.header();
        int student = IntStream.concat(
                        IntStream.of(header.find("student")),
                        IntStream.concat(
                                IntStream.of(Heading.ID.columnsIn(header)),
                                IntStream.of(Heading.NAME.columnsIn(header))))
                .filter(column -> column >= 0)
                .findFirst()
                .orElseThrow(() -> saved.fault("has no column that says whom a row is about. Head one student."));
        List<String> remarks = new ArrayList<>();
        header.columns()
                .filter(column ->
                        column != student && HEADINGS.stream().noneMatch(heading -> header.find(heading) == column))
                .filter(column ->
                        table.rows().stream().anyMatch(row -> !row.at(column).isEmpty()))
                .forEach(column -> remarks.add("The adjustments' column " + MessageNames.quoted(header.at(column))
                        + " changes nothing." + Spelling.suggestion(header.at(column), HEADINGS)));
        if (saved.guessed()) {
            remarks.add(
                    "The adjustments are not Unicode, and were read as windows-1252. If names look wrong, save them as \"CSV UTF-8\".");
        }
        return new AdjustmentSheet(
                table.rows().stream()
                        .map(row -> adjustment(table, row, student))
                        .toList(),
                remarks);
    }

    private static Adjustment adjustment(Table table, SheetRow row, int student) {
        Function<String, String> cell = heading -> row.at(table.header().find(heading));
        boolean excused = cell.apply("grade").matches("(?i)ex|excused");
        double days = number(table, row, "days", 0, 365).orElse(0.0);
        if (days != Math.rint(days)) {
            throw table.saved().fault("has part of a day in row " + row.number() + ". Write a whole number of days.");
        }
        if (cell.apply("comment").length() > LONGEST_COMMENT) {
            throw table.saved()
                    .fault("has a comment of over 2,000 characters in row " + row.number() + ". Shorten it.");
        }
        return new Adjustment(
                row.number(),
                row.at(student),
                cell.apply("assignment"),
                (int) days,
                number(table, row, "points", -100, 100).orElse(0.0),
                excused ? null : number(table, row, "grade", 0, 200).orElse(null),
                excused,
                cell.apply("comment"));
    }

    private static Optional<Double> number(Table table, SheetRow row, String heading, int least, int most) {
        String cell = row.at(table.header().find(heading));
        if (cell.isEmpty()) {
            return Optional.empty();
        }
        Matcher number = NUMBER.matcher(cell);
        double value = !number.matches()
                ? Double.NaN
                : Double.parseDouble((number.group(1).matches("\\+?") ? "0" : "-0") + number.group(2) + "."
                        + Objects.requireNonNullElse(number.group(3), "0"));
        if (!(value >= least && value <= most)) {
            throw table.saved()
                    .fault("has " + MessageNames.quoted(cell) + " under " + heading + " in row " + row.number()
                            + ". Write a number from " + least + " to " + most + ", with at most two decimals"
                            + (heading.equals("grade") ? ", or EX." : "."));
        }
        return Optional.of(value);
    }

    /** With a remark on each row whose assignment is none of these names and titles. */
    public AdjustmentSheet knowing(List<String> assignments) {
        return new AdjustmentSheet(
                rows,
                Stream.concat(
                                remarks.stream(),
                                rows.stream()
                                        .filter(row -> !row.assignment().isEmpty()
                                                && assignments.stream().noneMatch(known -> row.isFor(known, known)))
                                        .map(row -> "Row " + row.row() + " of the adjustments is for "
                                                + MessageNames.quoted(row.assignment())
                                                + ", which is not an assignment here, so it changes nothing."
                                                + (assignments.isEmpty()
                                                        ? " Choose one with --assignment."
                                                        : Spelling.suggestion(row.assignment(), assignments))))
                        .toList());
    }
}
