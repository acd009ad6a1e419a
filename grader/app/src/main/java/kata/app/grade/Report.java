package kata.app.grade;

import kata.engine.judge.LabResult;
import java.util.List;
import java.util.Objects;
/**
 * The result of one submission, as report.json stores it. Score and maximum leave bonus stages out.
 *
 * @param partial whether some check could not run on this system
 */
public record Report(
        int format, String submission, double score, int max, long seed, String sandbox, boolean partial, List<LabResult> labs) {
    public static final int FORMAT = 1;

    static Report of(String submission, long seed, String sandbox, List<LabResult> labs) {
        return new Report(
                FORMAT,
                submission,
                LabResult.sum(labs.stream().map(LabResult::score).toList()),
                labs.stream().mapToInt(LabResult::max).sum(),
                seed,
                sandbox,
                labs.stream().anyMatch(lab -> lab.skipped() > 0),
                labs);
    }

    public static String graderVersion() {
        return Objects.requireNonNullElse(Report.class.getPackage().getImplementationVersion(), "unpackaged");
    }
}
