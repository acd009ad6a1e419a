package kata.app.sheet;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Chooses among the assignments of a platform's gradebook. */
public final class AssignmentColumns {
    private AssignmentColumns() {}

    /** By the whole title, or else by its part before a colon, or else all. Never by any part: "Lab 1" is in "Lab 10". */
    public static List<Integer> fitting(
            List<Integer> columns, IntFunction<String> nameOf, String title, SheetCopy copy) {
        return Stream.of(title, title.split(":", -1)[0])
                .map(NameForms::squeezed)
                .map(wanted -> columns.stream()
                        .filter(column ->
                                NameForms.squeezed(nameOf.apply(column)).equals(wanted))
                        .toList())
                .filter(named -> !named.isEmpty())
                .findFirst()
                .orElse(copy.isOneOfManyAssignments() ? List.of() : columns);
    }

    /**
     * For a sheet whose headings say what full marks are. Where no one column fits, it remarks on that.
     *
     * @param heading matches an assignment's; its groups are the name and the points
     */
    public static Optional<SheetLayout.Target> byHeading(Table table, Pattern heading, String title, SheetCopy copy) {
        IntFunction<Matcher> read = column -> heading.matcher(table.header().at(column));
        List<Integer> columns = table.header()
                .columns()
                .filter(column -> read.apply(column).matches())
                .boxed()
                .toList();
        List<Integer> choice = fitting(columns, column -> read.apply(column).replaceFirst("$1"), title, copy);
        Optional<SheetLayout.Target> target = choice.stream()
                .filter(only -> choice.size() == 1)
                .findFirst()
                .flatMap(column -> PointScale.of(read.apply(column).replaceFirst("$2"), PointScale.usesComma(table))
                        .map(scale -> new SheetLayout.Target(column, scale)));
        copy.remark(
                target.map(found -> "The grades are in the column "
                                + MessageNames.quoted(table.header().at(found.column())) + ".")
                        .orElse(
                                "The sheet has no one assignment with points that is named "
                                        + MessageNames.quoted(title)
                                        + ", so the grades are in a new column, out of 100. To fill in an assignment instead, delete the other assignments' columns from the roster."));
        return target;
    }
}
