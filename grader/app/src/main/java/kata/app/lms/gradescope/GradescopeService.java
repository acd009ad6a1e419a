package kata.app.lms.gradescope;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import kata.app.files.PublishedCourse;
import kata.app.grading.Grader;
import kata.app.grading.GradingPlan;
import kata.app.grading.Report;
import kata.app.grading.TimeBudget;
import kata.app.hosted.BundleExport;
import kata.app.hosted.GradingService;
import kata.app.intake.SubmissionReader;
import kata.engine.course.Course;
import kata.engine.course.Lab;
import kata.engine.io.Folders;
import kata.engine.io.KataException;
import kata.engine.run.process.SandboxProbe;
import kata.engine.run.sandbox.Sandbox;

/** Gradescope's autograder. Its bundle is private, so it carries the grading policy and the hidden cases. */
public final class GradescopeService implements GradingService {
    /** Gradescope stops at ten minutes, and a run that it stops scores nothing at all. */
    private static final Duration TIME = Duration.ofMinutes(8);

    @Override
    public Map<String, byte[]> bundleFiles(GradingPlan plan) {
        Course course = plan.course();
        Map<String, byte[]> files = PublishedCourse.of(course, course.labIds());
        files.put("exercises/" + Course.MANIFEST, Folders.read(course.folder().resolve(Course.MANIFEST)));
        plan.hidden()
                .ifPresent(folder -> Folders.filesEnding(folder, ".toml")
                        .forEach(file -> files.put("hidden/" + Folders.relative(folder, file), Folders.read(file))));
        for (String script : List.of("setup.sh", "run_autograder")) {
            files.put(script, BundleExport.script(GradescopeService.class, script, plan));
        }
        return files;
    }

    @Override
    public String nextStep(GradingPlan plan) {
        return "upload it as the autograder of a programming assignment worth "
                + plan.labs().size() * Lab.POINTS + " points.";
    }

    @Override
    public void grade(Path folder, Function<Supplier<Sandbox>, GradingPlan> planIn) {
        GradingPlan plan = planIn.apply(GradescopeService::sandboxForRoot);
        TimeBudget budget = new TimeBudget(TIME, plan.labs().size());
        Report report = new Grader(plan)
                .grade(SubmissionReader.read(folder.resolve("submission"), ""), Map.of(), budget::limit);
        new GradescopeAutograder(folder).writeResults(report, plan.policy(), budget.notes());
    }

    private static Sandbox sandboxForRoot() {
        try {
            return SandboxProbe.bubblewrap();
        } catch (KataException noUserNamespaces) {
            return SandboxProbe.otherUser();
        }
    }
}
