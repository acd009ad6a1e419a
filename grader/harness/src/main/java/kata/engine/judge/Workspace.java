package kata.engine.judge;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import kata.engine.build.BuildResult;
import kata.engine.build.LabCompiler;
import kata.engine.course.Course;
import kata.engine.course.Lab;
import kata.engine.io.Folders;
import kata.engine.io.KataException;
import kata.engine.run.warm.RunnerKind;
import kata.engine.sources.Sources;

/** A course with a learner's own sources in it. */
public record Workspace(Course course) {
    /** A test asked for the program of a lab that is still the skeleton. */
    public static final class LabNotStarted extends org.opentest4j.TestAbortedException {
        private static final long serialVersionUID = 1;

        public LabNotStarted(String message) {
            super(message);
            setStackTrace(new StackTraceElement[0]);
        }
    }

    private static final Map<String, JudgingContext> SESSIONS = new ConcurrentHashMap<>();

    /** The workspace around the first of the folders that is in one. */
    public static Workspace around(List<Path> folders) {
        return folders.stream()
                .flatMap(folder -> Course.around(folder).stream())
                .findFirst()
                .map(folder -> new Workspace(Course.read(folder)))
                .orElseThrow(() -> new KataException(
                        "There is no course in or above " + folders.get(0).toAbsolutePath()
                                + ". Go to your clone of the course, the folder that holds 'exercises'."));
    }

    /** For a test that an IDE runs by itself, with no judge around it. The worker lasts as long as this JVM. */
    public static JudgingContext sessionOutsideJudge(String labId) {
        return SESSIONS.computeIfAbsent(labId, id -> {
            Workspace workspace = around(List.of(Path.of("")));
            Lab lab = workspace.course().lab(id);
            BuildResult build = new LabCompiler(workspace.sources()).build(lab);
            if (build instanceof BuildResult.Ready ready) {
                return new JudgingContext(id, RunnerKind.WARM.open(ready.program()), JudgingContext.DEFAULT_SEED, true);
            }
            if (build instanceof BuildResult.NotStarted) {
                throw new LabNotStarted(workspace.invitation(lab));
            }
            throw new KataException(LabResult.ungraded(Checks.load(lab), build).message());
        });
    }

    /** The folder that the learner types commands in. */
    public Path root() {
        Path folder = course.folder().toAbsolutePath().normalize();
        return folder.endsWith("exercises") ? requireNonNull(folder.getParent()) : folder;
    }

    public String shown(Path path) {
        return Folders.relative(root(), path.toAbsolutePath().normalize());
    }

    public Sources sources() {
        return Sources.read(course.folder(), shown(course.folder()));
    }

    public String invitation(Lab lab) {
        return "not started: open " + shown(lab.handout());
    }

    /** The file that a learner edits first. */
    public String mainFile(Lab lab) {
        return shown(Folders.filesEnding(lab.sources(), ".java").stream()
                .filter(file -> file.endsWith(lab.mainClass() + ".java"))
                .findFirst()
                .orElse(lab.sources()));
    }
}
