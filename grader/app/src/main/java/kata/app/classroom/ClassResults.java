package kata.app.classroom;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import kata.app.classroom.gradebook.Grade;
import kata.engine.io.Printable;
import kata.engine.io.Prose;

/**
 * What a run of a class came to.
 *
 * @param files the files that an instructor opens or uploads
 */
public record ClassResults(List<Grade> grades, List<String> remarks, List<Path> files) {

    public boolean complete() {
        return grades.stream().allMatch(grade -> grade.marks() != null);
    }

    /** For the terminal. */
    public String summary() {
        double[] percents = grades.stream()
                .flatMapToDouble(grade -> grade.percent().stream())
                .sorted()
                .toArray();
        List<String> lines = new ArrayList<>();
        lines.add(Prose.count(grades.size(), "student")
                + (percents.length == 0
                        ? "."
                        : ": lowest " + Prose.points(percents[0]) + "%, median "
                                + Prose.points(Grade.median(percents))
                                + "%, highest " + Prose.points(percents[percents.length - 1]) + "%."));
        long doubted =
                grades.stream().filter(grade -> !grade.review().isEmpty()).count();
        lines.add(
                doubted == 0
                        ? "No row needs review."
                        : Prose.count(doubted, "row")
                                + " to review: see the top of index.html, or the last column of grades.csv.");
        long noted = grades.stream().filter(grade -> !grade.note().isEmpty()).count();
        if (noted > 0) {
            lines.add("Read the note on " + Prose.count(noted, "row") + " of grades.csv.");
        }
        grades.stream()
                .filter(grade -> grade.marks() == null)
                .limit(10)
                .forEach(
                        grade -> lines.add("- " + Printable.line(grade.student().id() + ": " + grade.note())));
        remarks.forEach(remark -> lines.add("- " + Printable.line(remark, 2000)));
        files.forEach(file -> lines.add("Wrote " + file));
        return String.join("\n", lines);
    }
}
