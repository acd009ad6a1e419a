package kata.app.cli.options;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import kata.app.console.Console;
import kata.engine.course.Course;
import kata.engine.io.Cache;
import kata.engine.io.ClassPathFiles;
import kata.engine.io.Folders;
import kata.engine.io.KataException;
import kata.engine.judge.Workspace;
import org.jspecify.annotations.Nullable;

/** Finds the folders that a command works on when none is named. */
public final class CourseLocator {
    private static final String BUILT_IN = "kata/course/";

    private CourseLocator() {}

    /** The course that the user stands in, or else the one beside the launcher. */
    public static Workspace workspace() {
        return Workspace.around(List.of(Console.here(), Path.of(System.getProperty("kata.home", ""))));
    }

    /** Whether the user works in a copy of a course that was handed out to students. */
    public static boolean lacksSolutions() {
        return Stream.of(Console.here(), Path.of(System.getProperty("kata.home", "")))
                .flatMap(folder -> Course.around(folder).stream())
                .limit(1)
                .anyMatch(course -> !Files.isDirectory(Course.solutionsBeside(course)));
    }

    /** The course that an author works on: the one named, or else the workspace's. */
    public static Course course(@Nullable Path named) {
        if (named == null && Course.around(Console.here()).isEmpty() && System.getProperty("kata.home") == null) {
            throw new KataException("There is no course in or above this folder. Name one with --course DIR.");
        }
        return named == null ? workspace().course() : Course.read(named);
    }

    /** The course beside the launcher, or else the jar's. Never the one that the user stands in: it may be a student's. */
    public static Course defaultCourse() {
        String home = System.getProperty("kata.home");
        return home != null && Files.exists(Path.of(home, "exercises", Course.MANIFEST))
                ? Course.read(Path.of(home))
                : builtInCourse();
    }

    /** It has no solutions. */
    private static Course builtInCourse() {
        ClassPathFiles bundled = new ClassPathFiles(CourseLocator.class, BUILT_IN);
        Path folder = Cache.folder(
                "course-" + bundled.fingerprint(),
                draft -> bundled.files()
                        .forEach((name, content) -> Folders.write(
                                draft.resolve("exercises").resolve(name.substring(BUILT_IN.length())), content)));
        return Course.read(folder);
    }
}
