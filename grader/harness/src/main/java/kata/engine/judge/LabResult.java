package kata.engine.judge;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kata.engine.build.BuildResult;
import kata.engine.build.CompileError;
import kata.engine.course.Lab;

/**
 * How one lab went. Its score and maximum leave bonus stages out.
 *
 * @param message why it was not graded; empty if it was
 */
public record LabResult(
        String id,
        String title,
        LabStatus status,
        double score,
        int max,
        String message,
        List<CompileError> errors,
        List<StageResult> stages) {

    public enum LabStatus {
        GRADED,
        NOT_STARTED,
        MISSING,
        COMPILE_ERROR
    }

    static LabResult graded(Lab lab, List<StageResult> stages) {
        double score = sum(stages.stream()
                .filter(stage -> !stage.bonus())
                .map(StageResult::score)
                .toList());
        return new LabResult(lab.id(), lab.title(), LabStatus.GRADED, score, Lab.POINTS, "", List.of(), stages);
    }

    /** A lab with no program to run: every check is listed, and blocked. */
    public static LabResult ungraded(Checks checks, BuildResult build) {
        Lab lab = checks.lab();
        List<StageResult> stages = lab.stages().stream()
                .map(stage -> Judge.blocked(checks, stage, "There is no program to run."))
                .toList();
        List<CompileError> errors = build instanceof BuildResult.Broken broken ? broken.errors() : List.of();
        LabStatus status = build instanceof BuildResult.Missing
                ? LabStatus.MISSING
                : errors.isEmpty() ? LabStatus.NOT_STARTED : LabStatus.COMPILE_ERROR;
        String message = build instanceof BuildResult.Missing missing ? missing.message() : CompileError.join(errors);
        return new LabResult(lab.id(), lab.title(), status, 0, Lab.POINTS, message, errors, stages);
    }

    /** With a further core stage, whose points come on top. */
    public LabResult plus(StageResult stage) {
        List<StageResult> all = new ArrayList<>(stages);
        all.add(core().size(), stage);
        return new LabResult(
                id,
                title,
                status,
                sum(List.of(score, stage.score())),
                max + stage.max(),
                message,
                errors,
                List.copyOf(all));
    }

    /** Adds scores without the dust of binary fractions. */
    public static double sum(List<Double> scores) {
        return scores.stream().mapToLong(score -> Math.round(score * 100)).sum() / 100.0;
    }

    public List<StageResult> core() {
        return stages.stream().filter(stage -> !stage.bonus()).toList();
    }

    /** Whether every core stage passes. */
    public boolean done() {
        return status == LabStatus.GRADED && core().stream().allMatch(StageResult::passed);
    }

    /** The first stage that does not pass; a bonus stage only if the lab is done. */
    public Optional<StageResult> current() {
        return stages.stream().filter(stage -> !stage.passed()).findFirst();
    }

    public long skipped() {
        return core().stream()
                .mapToLong(stage -> stage.count(CheckResult.Status.SKIPPED))
                .sum();
    }
}
