package kata.app.cli.options;

import java.util.Collection;
import kata.app.grading.GradingPlan;
import kata.app.grading.SandboxChoice;
import kata.engine.run.warm.RunnerKind;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that {@code grade} and {@code class} share. */
public final class GradingOptions {

    @Mixin
    private CourseOptions course = new CourseOptions();

    @Option(
            names = "--runner",
            paramLabel = "warm|process",
            description = "One JVM for all runs, or one for each. Default: warm.")
    private RunnerKind runner = RunnerKind.WARM;

    @Option(
            names = "--sandbox",
            paramLabel = "auto|require|off",
            description = "Run programs under bubblewrap. Default: auto, where it works.")
    private SandboxChoice sandbox = SandboxChoice.AUTO;

    /**
     * Reads the course, and opens the sandbox.
     *
     * @param needsSandbox whether auto refuses where the sandbox does not work */
    public GradingPlan plan(Collection<String> named, boolean orCounted, boolean needsSandbox) {
        return course.plan(
                named,
                orCounted,
                runner,
                (needsSandbox && sandbox == SandboxChoice.AUTO ? SandboxChoice.REQUIRE : sandbox)::open);
    }
}
