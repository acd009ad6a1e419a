package kata.app.lms.classroom50;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import kata.app.files.PublishedCourse;
import kata.app.grading.Grader;
import kata.app.grading.GradingPlan;
import kata.app.grading.Report;
import kata.app.grading.SandboxChoice;
import kata.app.hosted.BundleExport;
import kata.app.hosted.GitHubActions;
import kata.app.hosted.GradingService;
import kata.app.intake.SubmissionReader;
import kata.app.report.TerminalReport;
import kata.engine.io.KataException;
import kata.engine.io.Printable;
import kata.engine.run.sandbox.Sandbox;
import kata.engine.show.Style;

/** Classroom 50's autograder. Anyone with its address can read its bundle. */
public final class Classroom50Service implements GradingService {
    /** Classroom 50's runner refuses to fetch a larger tar.gz. */
    private static final long LARGEST_BUNDLE = 10L << 20;

    @Override
    public Map<String, byte[]> bundleFiles(GradingPlan plan) {
        if (plan.hidden().isPresent()) {
            throw new KataException(
                    "Anyone with its address can read a Classroom 50 bundle, so it cannot hold hidden cases. Drop --hidden, and use them with kata class.");
        }
        Map<String, byte[]> files = PublishedCourse.of(plan.course(), plan.labs());
        files.put("autograder.py", BundleExport.script(Classroom50Service.class, "autograder.py", plan));
        return files;
    }

    @Override
    public void requireFits(long bytes) {
        if (bytes > LARGEST_BUNDLE) {
            throw new KataException("The bundle takes " + Printable.size(bytes)
                    + ", and Classroom 50 fetches at most 10 MB. Choose fewer labs with --lab.");
        }
    }

    @Override
    public String nextStep(GradingPlan plan) {
        return "unpack it into CLASSROOM/autograders/ASSIGNMENT/ in your classroom50 repository, and push.";
    }

    @Override
    public void grade(Path folder, Function<Supplier<Sandbox>, GradingPlan> planIn) {
        Classroom50Autograder classroom = new Classroom50Autograder(folder, System.getenv());
        Report report =
                new Grader(planIn.apply(SandboxChoice.AUTO::open)).grade(SubmissionReader.read(folder, ""), Map.of());
        GitHubActions actions = GitHubActions.fromEnvironment();
        actions.print(new TerminalReport(Style.PLAIN).render(report));
        actions.publish(report);
        // Classroom 50 judges lateness by the commit; without git it stamps this field itself.
        classroom.writeResult(report, SubmissionReader.commitTime(folder).orElseGet(Instant::now));
    }
}
