package kata.app.grading.owntests;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import kata.app.grading.reference.SeededBug;
import kata.engine.build.LabCompiler;
import kata.engine.course.Lab;
import kata.engine.run.Invocation;
import kata.engine.run.Outcome;
import kata.engine.run.Runner;
import kata.engine.run.warm.ReusableWorker;

/** Finds out which seeded bugs a learner's tests catch. */
final class BugDetector {
    private final Lab lab;
    private final OwnTestsConnection connection;
    private final List<OwnTestsConnection.TestOutcome> onReference;
    private final ReusableWorker worker;

    BugDetector(
            Lab lab,
            OwnTestsConnection connection,
            List<OwnTestsConnection.TestOutcome> onReference,
            ReusableWorker worker) {
        this.lab = lab;
        this.connection = connection;
        this.onReference =
                onReference.stream().filter(result -> !result.runs().isEmpty()).toList();
        this.worker = worker;
    }

    /**
     * A test catches a bug if it makes the bug behave unlike the reference, and then fails. Failing alone is not
     * enough: a test could count how often it has run.
     */
    boolean catches(SeededBug bug) {
        if (onReference.isEmpty() || connection.isOutOfTime()) {
            return false;
        }
        try (LabCompiler compiler = new LabCompiler(bug.sources());
                Runner runner = memorising(
                        worker.open(compiler.build(lab).require(bug.file().toString())))) {
            return onReference.stream()
                    .anyMatch(test -> differs(test, runner)
                            && !connection.run(test.test(), runner).passed());
        }
    }

    static boolean differs(OwnTestsConnection.TestOutcome test, Runner runner) {
        return test.runs().stream().anyMatch(run -> !alike(run.outcome(), runner.run(run.call())));
    }

    private static boolean alike(Outcome one, Outcome other) {
        Instant recent = Instant.now().minus(Duration.ofHours(1));
        return one.withoutTimesAfter(recent).equals(other.withoutTimesAfter(recent));
    }

    /** A bug that hangs should cost its time limit once. */
    static Runner memorising(Runner runner) {
        Map<Invocation, Outcome> outcomes = new HashMap<>();
        return runner.answering(call -> outcomes.computeIfAbsent(call, runner::run));
    }
}
