package kata.app.grading.owntests;

import java.util.ArrayList;
import java.util.List;
import kata.engine.judge.Check;
import kata.engine.judge.CheckResult;
import kata.engine.judge.StageResult;

/**
 * What a learner's own tests are worth.
 *
 * @param obstacle why they could not run; empty if they did
 * @param wrong the tests that fail on the reference, and so demand something untrue
 * @param bugs the lab's seeded bugs, caught or not; empty where the course has no solutions
 */
public record OwnTestsResult(String obstacle, int tests, List<FailedTest> wrong, List<Bug> bugs) {
    public record FailedTest(String test, String message) {}

    public record Bug(String stage, String nudge, boolean caught) {}

    private static final String TITLE = "Your own tests";

    public long caught() {
        return bugs.stream().filter(Bug::caught).count();
    }

    /** As a stage of a grade, with a check for each bug. Without solutions it is skipped, and has no maximum. */
    public StageResult asStage(int points) {
        List<CheckResult> checks = new ArrayList<>();
        for (Bug bug : bugs) {
            int number = checks.size() + 1;
            String missed = !obstacle.isEmpty()
                    ? obstacle
                    : !wrong.isEmpty()
                            ? "Your test " + wrong.get(0).test() + " fails on the reference, so no bug counts.\n"
                                    + wrong.get(0).message()
                            : bug.nudge();
            checks.add(check(
                    "catches-bug-" + number,
                    "catches seeded bug " + number,
                    bug.caught() ? CheckResult.Status.PASSED : CheckResult.Status.FAILED,
                    bug.caught() ? "" : missed));
        }
        if (checks.isEmpty()) {
            checks.add(check(
                    "catches-bugs",
                    "catches seeded bugs",
                    CheckResult.Status.SKIPPED,
                    "Skipped: bug counts are unavailable, as this copy of the course has no solutions."));
        }
        double score = bugs.isEmpty() ? 0 : Math.floor(100.0 * points * caught() / bugs.size() + 1e-6) / 100;
        return new StageResult("own-tests", TITLE, false, false, score, bugs.isEmpty() ? 0 : points, checks);
    }

    private static CheckResult check(String id, String name, CheckResult.Status status, String message) {
        return new CheckResult(id, name, Check.CheckKind.GOLDEN, false, status, message, "");
    }
}
