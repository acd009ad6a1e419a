package kata.app.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import kata.app.console.Console;
import kata.app.grade.GradingPlan;
import kata.app.publish.BundleExport;
import kata.engine.course.Lab;
import kata.engine.run.Runner;
import kata.engine.run.Sandbox;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "export", description = "Write a bundle for Gradescope or Classroom 50.", sortOptions = false)
final class ExportCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "gradescope|classroom50")
    private BundleExport.Service service = BundleExport.Service.GRADESCOPE;

    @Parameters(index = "1", paramLabel = "FILE", description = "The zip to write.")
    private Path file = Path.of("");

    @Mixin
    private CourseOptions options = new CourseOptions();

    @Override
    public Integer call() {
        GradingPlan plan = options.plan(List.of(), true, Runner.Kind.WARM, () -> Sandbox.NONE);
        BundleExport.write(service, plan, file);
        int points = plan.labs().size() * Lab.POINTS;
        Console.print("Wrote " + file + ", which grades " + String.join(", ", plan.labs()) + ".\n"
                + switch (service) {
                    case GRADESCOPE ->
                        "Next: upload it as the autograder of a programming assignment worth " + points + " points.";
                    case CLASSROOM50 ->
                        "Next: unpack it into CLASSROOM/autograders/ASSIGNMENT/ in your classroom50 repository, and push.";
                });
        if (plan.course().policy().ownTests() > 0) {
            Console.warn(
                    "A bundle holds no solutions, so it gives no points for own tests. Grade those with kata class.");
        }
        return Main.DONE;
    }
}
