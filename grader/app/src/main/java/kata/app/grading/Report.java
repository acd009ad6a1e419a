package kata.app.grading;

import java.util.List;
import java.util.Objects;
import kata.engine.judge.CheckResult;
import kata.engine.judge.LabResult;

/**
 * The result of one submission, as report.json stores it. Score and maximum leave bonus stages out.
 *
 * @param sandbox what contained the programs: bubblewrap, user or none
 * @param partial whether some check could not run on this system
 * @param problem why nothing could be read from the submission; empty if it was read
 */
public record Report(
        int format,
        String submission,
        double score,
        int max,
        long seed,
        String sandbox,
        boolean partial,
        String problem,
        List<LabResult> labs) {
    public static final int FORMAT = 1;

    public static Report of(Submission submission, long seed, String sandbox, List<LabResult> labs) {
        return new Report(
                FORMAT,
                submission.name(),
                LabResult.sum(labs.stream().map(LabResult::score).toList()),
                labs.stream().mapToInt(LabResult::max).sum(),
                seed,
                sandbox,
                labs.stream().anyMatch(lab -> lab.skipped() > 0),
                submission.problem(),
                labs);
    }

    public static String graderVersion() {
        return Objects.requireNonNullElse(Report.class.getPackage().getImplementationVersion(), "unpackaged");
    }

    /** Why each core check that could not run here was skipped. */
    public List<String> skipReasons() {
        return labs.stream()
                .flatMap(lab -> lab.core().stream())
                .flatMap(stage -> stage.checks().stream())
                .filter(check -> check.status() == CheckResult.Status.SKIPPED)
                .map(CheckResult::message)
                .toList();
    }
}
