package kata.app.cli;

import java.util.ArrayList;
import java.util.Collection;
import kata.engine.course.Course;
import java.util.HashSet;
import kata.engine.io.KataException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import java.nio.file.Path;
import kata.app.grade.Plan;
import kata.engine.run.Runner;
import kata.engine.judge.Session;
import java.util.Set;
/** The options that {@code grade} and {@code class} share. */
final class GradingOptions {
    @Option(names = "--lab", paramLabel = "LAB", description = "Grade this lab; may repeat. Default: the labs that course.toml counts.")
    private List<String> labs = new ArrayList<>();

    @Option(names = "--all", description = "Grade every lab of the course.")
    private boolean all;

    @Option(names = "--course", paramLabel = "DIR", description = "Use this course instead of the built-in one.")
    private @Nullable Path course;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of generated inputs. Default: 1.")
    private long seed = Session.DEFAULT_SEED;

    @Option(names = "--runner", paramLabel = "warm|process", description = "One JVM for all runs, or one for each. Default: warm.")
    private Runner.Kind runner = Runner.Kind.WARM;

    /**
     * @param named labs that are graded whatever else is chosen
     * @param orCounted whether the counted labs are graded when no option chooses any
     */
    Plan plan(Collection<String> named, boolean orCounted) {
        if (all && !labs.isEmpty()) {
            throw new KataException("--all and --lab both choose labs. Give one of them.");
        }
        Course chosen = course == null ? Places.builtInCourse() : Course.read(course);
        Set<String> ids = new HashSet<>(all ? chosen.labIds() : labs.isEmpty() && orCounted ? chosen.counted() : labs);
        ids.addAll(named);
        ids.forEach(chosen::lab);
        return new Plan(chosen, chosen.labIds().stream().filter(ids::contains).toList(), seed, runner);
    }
}
