package kata.app.lms.canvas;

import java.lang.annotation.Target;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import kata.app.sheet.AssignmentColumns;
import kata.app.sheet.MessageNames;
import kata.app.sheet.PointScale;
import kata.app.sheet.RosterEntry;
import kata.app.sheet.SheetCopy;
import kata.app.sheet.SheetLayout;
import kata.app.sheet.SheetRow;
import kata.app.sheet.Table;

/** A Canvas gradebook export: identity columns up to Section, then notes, assignments and totals. */
record CanvasSheet(Table table, Optional<SheetRow> pointsRow) implements SheetLayout {
    private static final List<String> IDENTITY = List.of(
            "Student",
            "LastName",
            "FirstName",
            "ID",
            "SIS User ID",
            "SIS Login ID",
            "Integration ID",
            "Root Account",
            "Section");
    private static final String POINTS = "Points Possible";
    private static final Pattern ASSIGNMENT_ID = Pattern.compile("[(\\uFF08]\\d+[)\\uFF09]$");
    private static final Pattern TOTAL = Pattern.compile("(?i)(Current|Final|Override) (Score|Points|Grade)");

    static Optional<SheetLayout> of(Table table) {
        CanvasSheet canvas = new CanvasSheet(
                table, table.rows().stream().filter(CanvasSheet::isPointsRow).findFirst());
        boolean fits = table.header().find("Section") >= 0
                && (canvas.inOrder() || canvas.pointsRow().isPresent());
        return fits ? Optional.of(canvas) : Optional.empty();
    }

    @Override
    public List<RosterEntry> entries() {
        List<SheetRow> students =
                table.rows().stream().filter(row -> !isPointsRow(row)).toList();
        // Past Section, a column called "Email" is an assignment or a note.
        int end = inOrder() ? table.header().find("Section") : table.width();
        return RosterEntry.of(
                new SheetRow(table.header().number(), table.header().cells().subList(0, end)), students);
    }

    /** Excused, or not assigned to this student. */
    @Override
    public boolean protects(String cell) {
        return cell.equalsIgnoreCase("EX") || cell.equalsIgnoreCase("N/A");
    }

    @Override
    public String excusal() {
        return "EX";
    }

    @Override
    public Target prepare(SheetCopy copy, String courseTitle) {
        copy.prepareForImport(IDENTITY);
        pointsRow().filter(row -> !row.at(0).equals(POINTS) && inOrder()).ifPresent(row -> copy.set(row, 0, POINTS));
        if (!inOrder()) {
            copy.remark("Canvas needs Student and ID as the first columns. Move them there before you upload.");
        }
        if (table.separator() != ',' && table.separator() != ';') {
            copy.separateByCommas();
            copy.remark("Canvas reads only commas and semicolons as separators, so canvas.csv has commas.");
        }
        List<Integer> writable =
                table.header().columns().filter(this::isAssignment).boxed().toList();
        List<Integer> choice = AssignmentColumns.fitting(
                writable,
                column -> ASSIGNMENT_ID.matcher(table.header().at(column)).replaceFirst(""),
                courseTitle,
                copy);
        if (choice.size() != 1) {
            String reason = writable.isEmpty()
                    ? "The Canvas sheet has no assignment"
                    : "The Canvas sheet has " + writable.size() + " assignments, and not exactly one is named "
                            + MessageNames.quoted(courseTitle);
            return newColumn(copy, courseTitle, reason);
        }
        int column = choice.get(0);
        String heading = MessageNames.quoted(table.header().at(column));
        if (pointsRow().isEmpty()) {
            copy.remark("The Canvas sheet has no Points Possible row, so the grades in " + heading
                    + " are out of 100. If the assignment is not, pass a fresh export.");
            return new Target(column, PointScale.percent(table));
        }
        Optional<PointScale> scale = PointScale.of(points(column), PointScale.usesComma(table));
        if (scale.isEmpty()) {
            return newColumn(
                    copy,
                    courseTitle,
                    "Grades cannot be scaled to " + MessageNames.quoted(points(column)) + ", the Points Possible of "
                            + heading);
        }
        copy.remark("The grades are in the Canvas column " + heading + ", out of " + points(column) + ".");
        return new Target(column, scale.get());
    }

    private Target newColumn(SheetCopy copy, String courseTitle, String reason) {
        String heading = table.unused(courseTitle.isBlank() ? "kata" : courseTitle.strip());
        int column = copy.addColumn(heading);
        PointScale scale = PointScale.percent(table);
        pointsRow().ifPresent(row -> copy.set(row, column, scale.points(100)));
        copy.remark(reason + ". The grades are in a new column, " + MessageNames.quoted(heading)
                + ", out of 100, and Canvas will ask what to do with it. To fill in an assignment instead, give it"
                + " points and delete the other assignments' columns from the roster.");
        return new Target(column, scale);
    }

    private boolean isAssignment(int column) {
        String heading = table.header().at(column);
        String points = points(column);
        // "(read only)" is translated, but keeps its brackets.
        boolean readOnly = points.startsWith("(") || TOTAL.matcher(heading).find();
        return !readOnly && (ASSIGNMENT_ID.matcher(heading).find() || PointScale.isNumber(points));
    }

    private boolean inOrder() {
        SheetRow header = table.header();
        return (header.find("Student") == 0 && header.find("ID") == 1)
                || (header.find("LastName") == 0 && header.find("FirstName") == 1 && header.find("ID") == 2);
    }

    private String points(int column) {
        return pointsRow().map(row -> row.at(column)).orElse("");
    }

    private static boolean isPointsRow(SheetRow row) {
        return IntStream.range(0, IDENTITY.size())
                .anyMatch(column -> row.at(column).equalsIgnoreCase(POINTS));
    }
}
