package kata.engine.build;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import kata.engine.course.Course;
import kata.engine.course.Lab;
import kata.engine.io.Folders;
import kata.engine.io.KataException;
import kata.engine.sources.Sources;

/** Compiles labs out of one set of sources. The class files last until it is closed. */
public final class LabCompiler implements AutoCloseable {
    private final Sources sources;
    private final List<SourceOutline> outlines;
    private final Map<String, SourceChoice> choices = new HashMap<>();
    private final Path output = Folders.temporary();
    private int compiled;

    public LabCompiler(Sources sources) {
        this.sources = sources;
        this.outlines = SourceOutline.of(sources.files());
    }

    /** Whether a compilation that ran out of time still burns a core of this JVM. */
    public static boolean leftCompilerRunning() {
        return Javac.wasAbandoned();
    }

    public static void requireJavaOf(Course course) {
        int installed = Runtime.version().feature();
        if (course.java().orElse(installed) > installed) {
            throw new KataException(
                    Course.MANIFEST + " asks for Java " + course.java().getAsInt() + ", and this is Java " + installed
                            + ". Install that JDK or a newer one, and point JAVA_HOME at it.");
        }
    }

    /** Whether it holds exactly these sources. */
    public boolean isOf(Sources current) {
        return sources.equals(current);
    }

    /** Each lab is compiled once. */
    public SourceChoice choice(Lab lab) {
        requireJavaOf(lab.course());
        return choices.computeIfAbsent(
                lab.id(),
                id -> new SourceChoice(lab, sources, outlines, () -> output.resolve(Integer.toString(compiled++))));
    }

    /** For a caller that needs one program and no verdict: the first candidate that compiles. */
    public BuildResult build(Lab lab) {
        List<BuildResult> builds =
                choice(lab).candidates().stream().map(Candidate::build).toList();
        return builds.stream()
                .filter(BuildResult.Ready.class::isInstance)
                .findFirst()
                .orElse(builds.get(0));
    }

    public boolean isStarted(Lab lab) {
        MainFinder finder = new MainFinder(lab, outlines);
        return !finder.named().isEmpty()
                || !finder.standIns().isEmpty()
                || !(finder.explainNone(sources).build() instanceof BuildResult.NotStarted);
    }

    /** Like {@link #build}, but compiles an untouched skeleton too. */
    public BuildResult buildEvenSkeleton(Lab lab) {
        BuildResult build = build(lab);
        return build instanceof BuildResult.NotStarted ? choice(lab).skeleton() : build;
    }

    @Override
    public void close() {
        Folders.discard(output);
    }
}
