package kata.app.grading;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import kata.engine.course.Assignment;
import kata.engine.course.Course;
import kata.engine.course.Policy;
import kata.engine.io.ClassPathFiles;
import kata.engine.io.Fingerprint;
import kata.engine.io.Folders;
import kata.engine.io.SavedText;
import kata.engine.judge.Judge;
import kata.engine.run.sandbox.Sandbox;
import kata.engine.run.warm.RunnerKind;
import kata.harness.Tool;

/**
 * What to grade, and how.
 *
 * @param hidden the instructor's own cases: a folder for each lab, with a file for each stage
 */
public record GradingPlan(
        Course course,
        List<String> labs,
        long seed,
        RunnerKind runner,
        Sandbox sandbox,
        Optional<Path> hidden,
        Optional<Assignment> assignment) {
    private static final String GRADER = new Fingerprint()
            .add(new ClassPathFiles(Judge.class, "kata/engine/").fingerprint())
            .add(new ClassPathFiles(Tool.class, "kata/harness/").fingerprint())
            .add(new ClassPathFiles(GradingPlan.class, "kata/app/").fingerprint())
            .hex();

    public Policy policy() {
        return assignment.map(Assignment::policy).orElse(course.policy());
    }

    /** Changes with the grader's code. */
    public static String graderFingerprint() {
        return GRADER;
    }

    /** Changes with every check that is run, wherever the course lies. */
    public String courseFingerprint() {
        Fingerprint fingerprint =
                new Fingerprint().add(Integer.toString(course.policy().ownTests()));
        for (String lab : labs) {
            fingerprint.add(course.lab(lab).fingerprint());
            Stream<Path> references = course.policy().ownTests() > 0 ? Stream.of(course.solutions()) : Stream.empty();
            Stream.concat(hidden.stream(), references)
                    .forEach(folder -> Folders.filesEnding(folder.resolve(lab), "")
                            .forEach(file -> fingerprint
                                    .add(Folders.relative(folder, file))
                                    .add(SavedText.read(file))));
        }
        return fingerprint.hex();
    }
}
