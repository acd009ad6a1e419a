package kata.app.classroom.gradebook;

import java.util.Map;
import kata.app.grading.Student;
import org.jspecify.annotations.Nullable;

/**
 * One row of the gradebook.
 *
 * @param marks null where the grader failed, which is never a zero
 * @param note what the instructor should know about this row; may be empty
 * @param review why a person should look at this row; empty for a grade that kata stands behind
 */
public record Grade(Student student, @Nullable Marks marks, String note, String review) {
    public Grade(Student student, @Nullable Marks marks, String note) {
        this(student, marks, note, "");
    }

    /** An empty reason changes nothing. */
    public Grade doubted(String reason) {
        return new Grade(student, marks, note, (review + " " + reason).strip());
    }

    public Grade noted(String sentence) {
        return new Grade(student, marks, (note + " " + sentence).strip(), review);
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
