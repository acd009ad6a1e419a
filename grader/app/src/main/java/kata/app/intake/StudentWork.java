package kata.app.intake;

import java.util.List;
import kata.app.grading.Student;

/**
 * A student and the work that the download has for them.
 *
 * @param student with the id that the layout asks for, which a namesake may ask for too
 * @param notes what the layout left out of the work, each with the reason
 */
public record StudentWork(Student student, List<WorkPart> parts, List<String> notes) {
    public StudentWork withId(String id) {
        return new StudentWork(student.withId(id), parts, notes);
    }
}
