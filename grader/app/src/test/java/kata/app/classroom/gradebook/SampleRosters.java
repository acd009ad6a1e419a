package kata.app.classroom.gradebook;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import kata.app.grading.Student;
import kata.app.sheet.FilledSheet;
import kata.app.sheet.SavedSheet;

/** Made-up students and their sheets. */
public final class SampleRosters {
    public static final Student ADA = student("quillada_101", "quillada", "101");
    public static final Student BO = student("ternbo_102", "ternbo", "102");

    private SampleRosters() {}

    static Student student(String id, String name, String... keys) {
        return new Student(id, name, List.of(keys), null, false);
    }

    static Grade grade(Student student, double percent) {
        return new Grade(student, new Grade.Marks(Map.of("head", percent), percent, 100, 0, 0, percent), "");
    }

    public static Roster roster(String text) {
        return roster(text.getBytes(UTF_8));
    }

    static Roster roster(byte[] bytes) {
        return new Roster(SavedSheet.of("The roster class.csv", bytes));
    }

    /** Gives each student 87.5 percent. */
    public static FilledSheet fill(Roster roster, Student... students) {
        List<Grade> grades =
                Arrays.stream(students).map(student -> grade(student, 87.5)).toList();
        return filled(roster, grades, "kata: Java");
    }

    /** With the remarks on matching first. */
    public static FilledSheet filled(Roster roster, List<Grade> grades, String title) {
        RosterMatch match = roster.match(grades.stream().map(Grade::student).toList());
        FilledSheet sheet = roster.fill(
                grades.stream()
                        .map(grade ->
                                new Gradebook.Awarded(grade, grade.student(), match.entriesOf(grade.student()), false))
                        .toList(),
                title);
        return new FilledSheet(
                sheet.fileName(),
                sheet.content(),
                Stream.concat(match.remarks().stream(), sheet.remarks().stream())
                        .toList());
    }

    public static String text(FilledSheet sheet) {
        return new String(sheet.content(), UTF_8);
    }

    public static String remarks(FilledSheet sheet) {
        return String.join("\n", sheet.remarks());
    }
}
