package kata.app.owntests;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import kata.app.author.Reference;
import kata.app.author.SeededBug;
import kata.engine.build.LabCompiler;
import kata.engine.course.Lab;
import kata.engine.run.Invocation;
import kata.engine.run.Outcome;
import kata.engine.run.Runner;
import kata.engine.run.Sandbox;
import kata.harness.data.Entry;
import kata.harness.data.Tree;

/** Finds out which seeded bugs a learner's tests catch. */
final class BugDetector {
    private final Lab lab;
    private final OwnTestsConnection connection;
    private final List<OwnTestsConnection.TestOutcome> onReference;
    private final Sandbox sandbox;

    BugDetector(
            Lab lab, OwnTestsConnection connection, List<OwnTestsConnection.TestOutcome> onReference, Sandbox sandbox) {
        this.lab = lab;
        this.connection = connection;
        this.onReference =
                onReference.stream().filter(result -> !result.runs().isEmpty()).toList();
        this.sandbox = sandbox;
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
                Runner runner = new Memorising(Runner.Kind.WARM.open(
                        Reference.programOf(compiler.build(lab), bug.file().toString()), sandbox))) {
            return onReference.stream()
                    .anyMatch(test ->
                            test.runs().stream().anyMatch(run -> !alike(run.outcome(), runner.run(run.call())))
                                    && !connection.run(test.test(), runner).passed());
        }
    }

    private static boolean alike(Outcome one, Outcome other) {
        return timeless(one).equals(timeless(other));
    }

    /** Two runs never write a file at the same moment, so recent times are left out. */
    private static Outcome timeless(Outcome outcome) {
        Instant recent = Instant.now().minus(Duration.ofHours(1));
        Map<String, Entry> entries = new TreeMap<>(outcome.files().entries());
        entries.replaceAll((path, entry) -> entry instanceof Entry.File file
                        && file.modified() != null
                        && file.modified().isAfter(recent)
                ? file.withModified(Instant.MAX)
                : entry);
        return new Outcome(outcome.ending(), outcome.status(), outcome.stdout(), outcome.stderr(), Tree.of(entries));
    }

    /** A bug that hangs should cost its time limit once. */
    private static final class Memorising implements Runner {
        private final Runner runner;
        private final Map<Invocation, Outcome> outcomes = new HashMap<>();

        Memorising(Runner runner) {
            this.runner = runner;
        }

        @Override
        public Outcome run(Invocation call) {
            return outcomes.computeIfAbsent(call, runner::run);
        }

        @Override
        public void close() {
            runner.close();
        }
    }
}
