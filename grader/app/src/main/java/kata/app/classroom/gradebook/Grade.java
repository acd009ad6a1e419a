package kata.app.classroom.gradebook;

import static java.util.stream.Collectors.joining;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import kata.app.grading.Student;
import kata.engine.io.Prose;
import org.jspecify.annotations.Nullable;

/**
 * One row of the gradebook.
 *
 * @param marks null where the grader failed, which is never a zero
 * @param note what the instructor should know about this row; may be empty
 * @param settlement how the grade came about
 * @param review why a person should look at this row; empty for a grade that kata stands behind
 */
public record Grade(
        Student student,
        @Nullable Marks marks,
        String note,
        String review,
        @Nullable Settlement settlement) {
    public Grade(Student student, @Nullable Marks marks, String note) {
        this(student, marks, note, "", null);
    }

    public boolean isExcused() {
        return settlement != null && settlement.isExcused();
    }

    /** Empty for a student who is excused, or whose grading failed. */
    public OptionalDouble percent() {
        return marks == null || isExcused() ? OptionalDouble.empty() : OptionalDouble.of(marks.percent());
    }

    /** For a sheet's column of comments. */
    String summary() {
        Stream<String> labs = marks == null || marks.labs().isEmpty()
                ? Stream.empty()
                : Stream.of(marks.labs().entrySet().stream()
                        .map(lab -> lab.getKey() + " " + Prose.points(lab.getValue()))
                        .collect(joining(", ", "Points: ", ".")));
        return Stream.concat(
                        labs,
                        Stream.ofNullable(settlement)
                                .flatMap(settled ->
                                        Stream.concat(settled.changes().stream(), settled.comments().stream())))
                .collect(joining(" "));
    }

    /** An empty reason changes nothing. */
    public Grade doubted(String reason) {
        return new Grade(student, marks, note, (review + " " + reason).strip(), settlement);
    }

    Grade of(Student other) {
        return new Grade(other, marks, note, review, settlement);
    }

    public Grade noted(String sentence) {
        return new Grade(student, marks, (note + " " + sentence).strip(), review, settlement);
    }

    /**
     * The numbers of a row.
     *
     * @param labs each lab's raw score, in the course's order
     * @param score the raw total
     * @param penalty the percentage of the grade that lateness cost
     * @param percent the grade: weighted, and less the penalty
     */
    public record Marks(
            Map<String, Double> labs, double score, int max, long daysLate, double penalty, double percent) {}

    public static double median(double[] sorted) {
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
