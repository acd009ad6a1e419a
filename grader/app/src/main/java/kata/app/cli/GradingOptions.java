package kata.app.cli;

import java.util.Collection;
import kata.app.grade.GradingPlan;
import kata.app.grade.SandboxChoice;
import kata.engine.run.RunnerKind;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that {@code grade} and {@code class} share. */
final class GradingOptions {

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

    /** @param needsSandbox whether auto refuses where the sandbox does not work */
    GradingPlan plan(Collection<String> named, boolean orCounted, boolean needsSandbox) {
        return course.plan(
                named,
                orCounted,
                runner,
                (needsSandbox && sandbox == SandboxChoice.AUTO ? SandboxChoice.REQUIRE : sandbox)::open);
    }
}
