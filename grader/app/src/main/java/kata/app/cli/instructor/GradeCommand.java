package kata.app.cli.instructor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import kata.app.cli.options.CourseLocator;
import kata.app.cli.options.ExitStatus;
import kata.app.cli.options.GradingOptions;
import kata.app.console.Console;
import kata.app.grading.CommandWords;
import kata.app.grading.Grader;
import kata.app.grading.GradingPlan;
import kata.app.grading.Report;
import kata.app.grading.Submission;
import kata.app.hosted.GitHubActions;
import kata.app.intake.SubmissionReader;
import kata.app.report.ReportFiles;
import kata.app.report.StudentExtras;
import kata.app.report.TerminalReport;
import kata.engine.io.KataException;
import kata.engine.io.Prose;
import kata.engine.run.Program;
import kata.engine.run.sandbox.Sandbox;
import kata.engine.sources.SourceFile;
import kata.engine.sources.Sources;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "grade", description = "Grade one submission, every stage of it.", sortOptions = false)
public final class GradeCommand implements Callable<Integer> {
    @Parameters(
            arity = "0..1",
            paramLabel = "SUBMISSION",
            description = "A folder, a zip or a source file. Default: exercises.")
    private @Nullable Path submission;

    @Option(names = "--out", paramLabel = "DIR", description = "Write the reports to this folder.")
    private @Nullable Path out;

    @Option(names = "--fail-under", paramLabel = "PERCENT", description = "Exit with status 1 below this score.")
    private double failUnder;

    @Option(
            names = "--exec",
            paramLabel = "LAB=COMMAND",
            description = "Grade a command in place of Java sources; may repeat.")
    private Map<String, String> commands = new LinkedHashMap<>();

    @Mixin
    private GradingOptions options = new GradingOptions();

    @Override
    public Integer call() {
        if (!(failUnder >= 0 && failUnder <= 100)) {
            throw new KataException("--fail-under is a percentage. Give a number from 0 to 100.");
        }
        GradingPlan plan = options.plan(commands.keySet(), submission != null || commands.isEmpty(), false);
        Map<String, Program> executables = new HashMap<>();
        commands.forEach((lab, command) -> executables.put(lab, CommandWords.program(lab, command)));
        if (out != null) {
            ReportFiles.prepare(out);
        }

        Submission work = submissionFor(plan);
        Report report = new Grader(plan).grade(work, executables);
        GitHubActions actions = GitHubActions.fromEnvironment();
        actions.print(new TerminalReport(Console.style()).render(report));
        actions.publish(report);
        if (plan.sandbox() != Sandbox.NONE
                && report.labs().stream().anyMatch(lab -> commands.containsKey(lab.id()) && lab.score() == 0)) {
            Console.warn(
                    "In the sandbox a command sees only /usr and the files that it names. If it needs more, add --sandbox off.");
        }
        if (out != null) {
            List<SourceFile> graded =
                    report.labs().stream().allMatch(lab -> lab.sources().isEmpty())
                            ? List.of()
                            : StudentExtras.graded(report, work.sources().files());
            ReportFiles.write(report, new StudentExtras(graded, List.of(), List.of()), out);
            Console.print("Report: " + out.resolve(ReportFiles.HTML) + ", also as " + ReportFiles.JSON + ", "
                    + ReportFiles.MARKDOWN + " and " + ReportFiles.JUNIT);
        }
        if (report.score() * 100 < failUnder * report.max() - 1e-6) {
            Console.warn("The score is below " + Prose.points(failUnder) + "%.");
            return ExitStatus.FAILING;
        }
        return ExitStatus.DONE;
    }

    private Submission submissionFor(GradingPlan plan) {
        if (submission == null && commands.keySet().containsAll(plan.labs())) {
            return new Submission(String.join(", ", commands.values()), new Sources(List.of(), List.of()));
        }
        Path path = submission != null ? submission : defaultSubmission();
        if (!Files.exists(path)) {
            throw new KataException(
                    "There is no submission at " + path + ". Name a folder or file that holds Java sources.");
        }
        return SubmissionReader.read(path, Console.shown(path));
    }

    private static Path defaultSubmission() {
        Path here = Path.of("exercises");
        return Files.isDirectory(here)
                ? here
                : CourseLocator.workspace().course().folder();
    }
}
