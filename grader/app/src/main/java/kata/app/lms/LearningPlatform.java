package kata.app.lms;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import kata.app.grading.Student;
import kata.app.intake.DownloadLevel;
import kata.app.intake.StudentWork;
import kata.app.intake.archive.Item;
import kata.app.sheet.SheetLayout;
import kata.app.sheet.Table;

/**
 * What kata knows of one system: how its download names students' work, how its sheet takes grades, and how it takes feedback. A line in this
 * interface's file under META-INF/services registers one.
 */
public interface LearningPlatform {
    /** In the order in which they are tried. */
    List<LearningPlatform> ALL =
            ServiceLoader.load(LearningPlatform.class, LearningPlatform.class.getClassLoader()).stream()
                    .map(ServiceLoader.Provider::get)
                    .toList();

    static List<String> passingIdsOf(Student student) {
        return ALL.stream()
                .flatMap(platform -> platform.passingIds(student).stream())
                .toList();
    }

    String name();

    /** Takes the items that this system named out of the level; none if the download is not from it. */
    List<StudentWork> takeWork(DownloadLevel level);

    /** Whether {@link #takeWork} would find anything among these items. */
    default boolean recognises(List<Item> items, Set<String> knownIds) {
        return !takeWork(DownloadLevel.of(items, knownIds, new ArrayList<>())).isEmpty();
    }

    /** Whether the number that this system gave a submission may as well be a team's, and so proves nothing alone. */
    default boolean mayBeTeam(Student student) {
        return false;
    }

    /** Whether this is a name of the kind that this system also gives a group's work, with the id of just one member. */
    default boolean mayBeGroupOfOneId(Student student) {
        return false;
    }

    /** Empty if the table is not this system's. */
    default Optional<SheetLayout> sheet(Table table) {
        return Optional.empty();
    }

    /** Whether the table is this system's by its cells alone, so that headings in any language will do. */
    default boolean hasShapeOf(Table table) {
        return false;
    }

    /** What to say of a table that only resembles this system's. */
    default Optional<String> warningOn(Table table) {
        return Optional.empty();
    }

    /** The entries of feedback.zip that reach this student; none if nothing can. */
    default Map<String, byte[]> feedback(Feedback feedback) {
        return feedback.inFolder(feedback.student().id());
    }

    /** What to do with feedback.zip; empty if the system does not take it. */
    default String feedbackAdvice(boolean hasOwnSheet) {
        return "";
    }

    /** Those of a student's id and keys that name somebody else, or nobody, in the next assignment. */
    default List<String> passingIds(Student student) {
        return List.of();
    }

    /** The name of the filled-in sheet. */
    default String sheetFile() {
        return name().toLowerCase(Locale.ROOT) + ".csv";
    }
}
