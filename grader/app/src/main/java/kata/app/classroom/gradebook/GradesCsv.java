package kata.app.classroom.gradebook;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import kata.app.sheet.Csv;
import kata.engine.io.Prose;

/** Writes grades.csv: the same bytes for the same grades, in whatever order they come. */
public final class GradesCsv {
    private static final List<String> TOTALS = List.of("score", "max", "days_late", "penalty", "grade");

    private GradesCsv() {}

    public static byte[] render(List<String> labs, List<Grade> grades) {
        List<String> header = new ArrayList<>(List.of("id", "name"));
        labs.forEach(lab -> header.add(Csv.text(lab)));
        header.addAll(TOTALS);
        header.addAll(List.of("note", "review"));
        List<List<String>> rows = new ArrayList<>();
        rows.add(header);
        grades.stream()
                .sorted(Comparator.comparing(grade -> grade.student().id()))
                .forEach(grade -> rows.add(row(labs, grade)));
        return Csv.write(rows, ',', "\n").getBytes(UTF_8);
    }

    private static List<String> row(List<String> labs, Grade grade) {
        List<String> row = new ArrayList<>();
        row.add(Csv.text(grade.student().id()));
        row.add(Csv.text(grade.student().name()));
        Grade.Marks marks = grade.marks();
        if (marks == null) {
            row.addAll(Collections.nCopies(labs.size() + TOTALS.size(), ""));
        } else {
            for (String lab : labs) {
                Double score = marks.labs().get(lab);
                row.add(score == null ? "" : Prose.points(score));
            }
            row.add(Prose.points(marks.score()));
            row.add(String.valueOf(marks.max()));
            row.add(String.valueOf(marks.daysLate()));
            row.add(Prose.points(marks.penalty()));
            row.add(grade.isExcused() ? "EX" : Prose.points(marks.percent()));
        }
        row.add(Csv.text(grade.note()));
        row.add(Csv.text(grade.review()));
        return row;
    }
}
