package kata.engine.judge;

import java.util.List;
import java.util.stream.Stream;
import kata.engine.course.LabStage;

/** How one stage went. */
public record StageResult(
        String id, String title, boolean bonus, boolean standard, double score, int max, List<CheckResult> checks) {

    /** Golden cases and properties each carry half of a stage that has both. Skipped checks count neither way, and a stage of nothing else offers no points. */
    static StageResult of(LabStage stage, List<CheckResult> checks) {
        double share = Stream.of(Check.CheckKind.values())
                .flatMapToDouble(kind -> checks.stream()
                        .filter(check -> check.kind() == kind && check.status() != CheckResult.Status.SKIPPED)
                        .mapToInt(check -> check.passed() ? 1 : 0)
                        .average()
                        .stream())
                .average()
                .orElse(0);
        // Rounded down, so that a failed check always costs something.
        double score = Math.floor(share * stage.points() * 100 + 1e-6) / 100;
        return new StageResult(
                stage.id(),
                stage.title(),
                stage.bonus(),
                stage.standard(),
                score,
                areSkipped(checks) ? 0 : stage.points(),
                List.copyOf(checks));
    }

    public boolean passed() {
        return checks.stream().allMatch(check -> check.passed() || check.status() == CheckResult.Status.SKIPPED);
    }

    /** Its gate passes. A bonus stage that was not attempted is no failure to dwell on. */
    public boolean attempted() {
        return checks.stream()
                .filter(check -> check.status() != CheckResult.Status.SKIPPED)
                .limit(1)
                .anyMatch(CheckResult::passed);
    }

    /** It was not run. */
    public boolean locked() {
        return checks.stream().allMatch(check -> check.status() == CheckResult.Status.BLOCKED);
    }

    public List<CheckResult> failures() {
        return checks.stream().filter(CheckResult::failed).toList();
    }

    public long count(CheckResult.Status status) {
        return checks.stream().filter(check -> check.status() == status).count();
    }

    /** None of it can run here. It then holds no later stage back, but must not look passed. */
    public boolean skipped() {
        return areSkipped(checks);
    }

    private static boolean areSkipped(List<CheckResult> checks) {
        return checks.stream().allMatch(check -> check.status() == CheckResult.Status.SKIPPED);
    }
}
