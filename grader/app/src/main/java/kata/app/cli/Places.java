package kata.app.cli;

import kata.engine.io.Bundle;
import kata.engine.io.Cache;
import kata.engine.course.Course;
import kata.engine.io.Folders;
import java.util.List;
import java.nio.file.Path;
import kata.engine.judge.Workspace;
/** Finds the folders that a command works on when none is named. */
final class Places {
    private static final String BUILT_IN = "kata/course/";

    private Places() {}

    /** The course that the user stands in, or else the one beside the launcher. */
    static Workspace workspace() {
        return Workspace.around(List.of(Path.of(""), Path.of(System.getProperty("kata.home", ""))));
    }

    /** The course that the jar carries. It has no solutions. */
    static Course builtInCourse() {
        Bundle bundle = new Bundle(Places.class, BUILT_IN);
        Path folder = Cache.folder("course-" + bundle.fingerprint(), draft -> bundle.files()
                .forEach((name, content) ->
                        Folders.write(draft.resolve("exercises").resolve(name.substring(BUILT_IN.length())), content)));
        return Course.read(folder);
    }

    /** A path as short as it can be said from here. */
    static String shown(Path path) {
        Path here = Path.of("").toAbsolutePath();
        Path full = path.toAbsolutePath().normalize();
        return full.startsWith(here) ? Folders.relative(here, full) : full.toString();
    }
}
