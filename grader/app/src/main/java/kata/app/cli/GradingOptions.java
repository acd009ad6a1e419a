package kata.app.cli;

import java.util.Collection;
import kata.app.console.Console;
import kata.app.grade.GradingPlan;
import kata.engine.io.KataException;
import kata.engine.run.Runner;
import kata.engine.run.Sandbox;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that {@code grade} and {@code class} share. */
final class GradingOptions {
    enum SandboxChoice {
        AUTO,
        REQUIRE,
        OFF
    }

    @Mixin
    private CourseOptions course = new CourseOptions();

    @Option(
            names = "--runner",
            paramLabel = "warm|process",
            description = "One JVM for all runs, or one for each. Default: warm.")
    private Runner.Kind runner = Runner.Kind.WARM;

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
                () -> sandbox == SandboxChoice.OFF
                        ? Sandbox.NONE
                        : sandboxOrNone(needsSandbox || sandbox == SandboxChoice.REQUIRE));
    }

    static Sandbox sandboxOrNone(boolean needed) {
        try {
            return Sandbox.bubblewrap();
        } catch (KataException e) {
            String problem = "There is no sandbox here: " + e.getMessage() + ".";
            if (needed) {
                throw new KataException(
                        problem + "\nMend that, or add --sandbox off to run the programs with your own rights.", e);
            }
            Console.warn(problem + "\nThe programs run with your own rights.");
            return Sandbox.NONE;
        }
    }
}
