package kata.app.cli.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import kata.app.grading.GradingPlan;
import kata.engine.course.Assignment;
import kata.engine.course.Course;
import kata.engine.io.KataException;
import kata.engine.judge.JudgingContext;
import kata.engine.run.sandbox.Sandbox;
import kata.engine.run.warm.RunnerKind;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what is graded. */
public final class CourseOptions {
    @Option(
            names = "--lab",
            paramLabel = "LAB",
            completionCandidates = LabNames.class,
            description = "Grade this lab; may repeat. Default: the labs that course.toml counts.")
    private List<String> labs = new ArrayList<>();

    @Option(
            names = "--assignment",
            paramLabel = "NAME",
            description = "Grade this assignment of course.toml: its labs, due date and title.")
    private @Nullable String assignmentName;

    @Option(names = "--all", description = "Grade every lab of the course.")
    private boolean all;

    @Option(names = "--course", paramLabel = "DIR", description = "Use this course instead of the built-in one.")
    private @Nullable Path course;

    @Option(
            names = "--hidden",
            paramLabel = "DIR",
            description = "Add the cases in DIR/LAB/STAGE.toml. Reports show them by name only.")
    private @Nullable Path hidden;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of generated inputs. Default: 1.")
    private long seed = JudgingContext.DEFAULT_SEED;

    /**
     * Reads the course, and chooses its labs.
     *
     * @param named labs that are graded whatever else is chosen
     * @param orCounted whether the counted labs are graded when no option chooses any
     */
    public GradingPlan plan(Collection<String> named, boolean orCounted, RunnerKind runner, Supplier<Sandbox> sandbox) {
        if (all && !labs.isEmpty()) {
            throw new KataException("--all and --lab both choose labs. Give one of them.");
        }
        if (assignmentName != null && (all || !labs.isEmpty())) {
            throw new KataException("--assignment chooses its own labs. Leave out --lab and --all.");
        }
        Course chosen = course == null ? CourseLocator.defaultCourse() : Course.read(course);
        Optional<Assignment> assignment = Optional.ofNullable(assignmentName).map(chosen::assignment);
        Set<String> ids = new HashSet<>(assignment
                .map(Assignment::labs)
                .orElse(all ? chosen.labIds() : labs.isEmpty() && orCounted ? chosen.counted() : labs));
        ids.addAll(named);
        ids.forEach(chosen::lab);
        if (ids.isEmpty()) {
            throw new KataException(Course.MANIFEST + " counts no lab. Choose some with --lab or --all.");
        }
        return new GradingPlan(
                chosen,
                chosen.labIds().stream().filter(ids::contains).toList(),
                seed,
                runner,
                sandbox.get(),
                Optional.ofNullable(hidden),
                assignment);
    }
}
