package kata.engine.judge;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import kata.engine.build.BuildResult;
import kata.engine.build.Candidate;
import kata.engine.code.Remark;
import kata.engine.course.Lab;
import kata.engine.explain.compiler.CompileError;
import kata.engine.sources.SourceFile;

/**
 * How one lab went. Its score and maximum leave bonus stages out.
 *
 * @param message why it was not graded; empty if it was
 * @param file the source of the main class that was graded; empty if there is none
 * @param sources every file that was compiled
 * @param notes what kata chose or repaired
 * @param review why a person should look at the score
 * @param remarks advice on a program that passes
 */
public record LabResult(
        String id,
        String title,
        LabStatus status,
        double score,
        int max,
        String message,
        List<CompileError> errors,
        List<StageResult> stages,
        String file,
        List<String> sources,
        List<String> notes,
        List<String> review,
        List<Remark> remarks) {
    /** The last five are absent from what the first release stored. */
    public LabResult {
        file = Objects.requireNonNullElse(file, "");
        sources = Objects.requireNonNullElse(sources, List.of());
        notes = Objects.requireNonNullElse(notes, List.of());
        review = Objects.requireNonNullElse(review, List.of());
        remarks = Objects.requireNonNullElse(remarks, List.of());
    }

    public LabResult(
            String id,
            String title,
            LabStatus status,
            double score,
            int max,
            String message,
            List<CompileError> errors,
            List<StageResult> stages) {
        this(id, title, status, score, max, message, errors, stages, "", List.of(), List.of(), List.of(), List.of());
    }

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
        int max = stages.stream()
                .filter(stage -> !stage.bonus())
                .mapToInt(StageResult::max)
                .sum();
        return new LabResult(lab.id(), lab.title(), LabStatus.GRADED, score, max, "", List.of(), stages);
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
                List.copyOf(all),
                file,
                sources,
                notes,
                review,
                remarks);
    }

    LabResult of(Candidate candidate) {
        return new LabResult(
                id,
                title,
                status,
                score,
                max,
                message,
                errors,
                stages,
                candidate.file(),
                candidate.sources().stream().map(SourceFile::shown).toList(),
                candidate.notes(),
                candidate.review(),
                done() && candidate.build() instanceof BuildResult.Ready ready
                        ? Remark.on(ready.program().code())
                        : List.of());
    }

    /** With further reasons for review. */
    public LabResult doubted(List<String> reasons) {
        return new LabResult(
                id,
                title,
                status,
                score,
                max,
                message,
                errors,
                stages,
                file,
                sources,
                notes,
                Stream.concat(review.stream(), reasons.stream()).toList(),
                remarks);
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

    /** Why each core check that could not run here was skipped. */
    public List<String> skipReasons() {
        return core().stream()
                .flatMap(stage -> stage.checks().stream())
                .filter(check -> check.status() == CheckResult.Status.SKIPPED)
                .map(CheckResult::message)
                .toList();
    }

    /** The reasons for review, without one that the message gives already. */
    public List<String> furtherReview() {
        return review.stream().filter(reason -> !reason.equals(message)).toList();
    }
}
