package kata.app.cli;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import kata.app.grade.Grader;
import kata.app.grade.Plan;
import kata.app.grade.Report;
import kata.app.grade.TimeBudget;
import kata.app.intake.Handin;
import kata.app.platform.Actions;
import kata.app.platform.Classroom50;
import kata.app.platform.Gradescope;
import kata.app.publish.Export;
import kata.app.report.TerminalReport;
import kata.engine.io.KataException;
import kata.engine.run.Runner;
import kata.engine.run.Sandbox;
import kata.engine.show.Style;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** What an exported bundle's entry script calls. It is internal: a bundle carries the jar that it was written for. */
@Command(name = "autograde", hidden = true)
final class AutogradeCommand implements Callable<Integer> {
    @Parameters(index = "0")
    private Export.Service service = Export.Service.GRADESCOPE;

    @Parameters(index = "1")
    private Path folder = Path.of("");

    @Mixin
    private CourseOptions options = new CourseOptions();

    @Override
    public Integer call() {
        if (service == Export.Service.GRADESCOPE) {
            onGradescope();
        } else {
            onClassroom50();
        }
        return Main.DONE;
    }

    private void onGradescope() {
        Plan plan = options.plan(List.of(), true, Runner.Kind.WARM, AutogradeCommand::sandboxForRoot);
        TimeBudget budget = new TimeBudget(Gradescope.TIME, plan.labs().size());
        Report report = new Grader(plan).grade(Handin.read(folder.resolve("submission"), ""), Map.of(), budget::limit);
        new Gradescope(folder).writeResults(report, plan.course().policy(), budget.notes());
    }

    private static Sandbox sandboxForRoot() {
        try {
            return Sandbox.bubblewrap();
        } catch (KataException noUserNamespaces) {
            return Sandbox.otherUser();
        }
    }

    private void onClassroom50() {
        Classroom50 classroom = new Classroom50(folder, System.getenv());
        Plan plan = options.plan(List.of(), true, Runner.Kind.WARM, () -> GradingOptions.sandboxOrNone(false));
        Report report = new Grader(plan).grade(Handin.read(folder, ""), Map.of());
        Actions actions = Actions.fromEnvironment();
        actions.print(new TerminalReport(Style.PLAIN).render(report));
        actions.publish(report);
        // Classroom 50 judges lateness by the commit; without git it stamps this field itself.
        classroom.writeResult(report, Handin.commitTime(folder).orElseGet(Instant::now));
    }
}
