package kata.app.intake;

import java.util.List;
import kata.app.grading.Student;

/**
 * A student and the work that the download has for them.
 *
 * @param student with the id that the layout asks for, which a namesake may ask for too
 * @param notes what the layout left out of the work, each with the reason
 * @param platform the system that named the work; empty if none did
 */
public record StudentWork(Student student, List<WorkPart> parts, List<String> notes, String platform) {
    public StudentWork(Student student, List<WorkPart> parts, List<String> notes) {
        this(student, parts, notes, "");
    }

    public StudentWork from(String name) {
        return new StudentWork(student, parts, notes, name);
    }

    public StudentWork withId(String id) {
        return new StudentWork(student.withId(id), parts, notes, platform);
    }
}
