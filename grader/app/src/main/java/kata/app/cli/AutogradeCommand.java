package kata.app.cli;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import kata.app.grade.Grader;
import kata.app.grade.GradingPlan;
import kata.app.grade.Report;
import kata.app.grade.TimeBudget;
import kata.app.intake.SubmissionReader;
import kata.app.platform.Classroom50Autograder;
import kata.app.platform.GitHubActions;
import kata.app.platform.GradescopeAutograder;
import kata.app.publish.BundleExport;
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
    private BundleExport.Service service = BundleExport.Service.GRADESCOPE;

    @Parameters(index = "1")
    private Path folder = Path.of("");

    @Mixin
    private CourseOptions options = new CourseOptions();

    @Override
    public Integer call() {
        if (service == BundleExport.Service.GRADESCOPE) {
            onGradescope();
        } else {
            onClassroom50();
        }
        return Main.DONE;
    }

    private void onGradescope() {
        GradingPlan plan = options.plan(List.of(), true, Runner.Kind.WARM, AutogradeCommand::sandboxForRoot);
        TimeBudget budget =
                new TimeBudget(GradescopeAutograder.TIME, plan.labs().size());
        Report report = new Grader(plan)
                .grade(SubmissionReader.read(folder.resolve("submission"), ""), Map.of(), budget::limit);
        new GradescopeAutograder(folder).writeResults(report, plan.course().policy(), budget.notes());
    }

    private static Sandbox sandboxForRoot() {
        try {
            return Sandbox.bubblewrap();
        } catch (KataException noUserNamespaces) {
            return Sandbox.otherUser();
        }
    }

    private void onClassroom50() {
        Classroom50Autograder classroom = new Classroom50Autograder(folder, System.getenv());
        GradingPlan plan = options.plan(List.of(), true, Runner.Kind.WARM, () -> GradingOptions.sandboxOrNone(false));
        Report report = new Grader(plan).grade(SubmissionReader.read(folder, ""), Map.of());
        GitHubActions actions = GitHubActions.fromEnvironment();
        actions.print(new TerminalReport(Style.PLAIN).render(report));
        actions.publish(report);
        // Classroom 50 judges lateness by the commit; without git it stamps this field itself.
        classroom.writeResult(report, SubmissionReader.commitTime(folder).orElseGet(Instant::now));
    }
}
