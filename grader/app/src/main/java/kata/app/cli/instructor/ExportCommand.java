package kata.app.cli.instructor;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import kata.app.cli.options.CourseOptions;
import kata.app.cli.options.ExitStatus;
import kata.app.console.Console;
import kata.app.grading.GradingPlan;
import kata.app.hosted.BundleExport;
import kata.engine.run.sandbox.Sandbox;
import kata.engine.run.warm.RunnerKind;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "export", description = "Write a bundle for Gradescope or Classroom 50.", sortOptions = false)
public final class ExportCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "gradescope|classroom50")
    private ServiceName name = ServiceName.GRADESCOPE;

    @Parameters(index = "1", paramLabel = "FILE", description = "The zip to write.")
    private Path file = Path.of("");

    @Mixin
    private CourseOptions options = new CourseOptions();

    @Override
    public Integer call() {
        GradingPlan plan = options.plan(List.of(), true, RunnerKind.WARM, () -> Sandbox.NONE);
        BundleExport.write(name.service(), plan, file);
        Console.print("Wrote " + file + ", which grades " + String.join(", ", plan.labs()) + ".\nNext: "
                + name.service().nextStep(plan));
        if (plan.course().policy().ownTests() > 0) {
            Console.warn(
                    "A bundle holds no solutions, so it gives no points for own tests. Grade those with kata class.");
        }
        return ExitStatus.DONE;
    }
}
