package kata.app.author;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import kata.engine.io.Prose;
import kata.engine.judge.Check;
import kata.engine.judge.Checks;
import kata.engine.judge.Judge;
import kata.engine.judge.JudgingContext;
import kata.engine.run.Invocation;
import kata.engine.run.Outcome;
import kata.engine.run.Runner;
import kata.harness.data.Entry;
import kata.harness.data.Text;
import kata.harness.data.Tree;

/** A cheat: it has memorised the outcome of every golden case, and can do nothing else. */
final class MemorisingCheat {
    private static final int CEILING = 60;

    private final Map<Invocation, Outcome> memorised = new HashMap<>();
    private boolean recording = true;

    Runner recording(Runner reference) {
        return call -> {
            Outcome outcome = reference.run(call);
            if (recording) {
                memorised.put(call, outcome);
            }
            return outcome;
        };
    }

    void stopRecording() {
        recording = false;
    }

    /** It is tried with each stock answer to an input that it does not know, and keeps its best score. */
    Proof proof(Checks checks) {
        double best = IntStream.of(0, 1, 2)
                .mapToDouble(status -> score(checks, status))
                .max()
                .orElseThrow();
        return Proof.of(
                "a table of the golden outputs earns under " + CEILING + " (" + Prose.points(best) + ")",
                best < CEILING
                        ? List.of()
                        : List.of("Give each stage a property whose expected result depends on its input."));
    }

    private double score(Checks checks, int stockStatus) {
        Text complaint = stockStatus == 0 ? Text.EMPTY : Text.of("error\n");
        Runner cheat = call -> memorised.getOrDefault(
                call, new Outcome(Outcome.Ending.EXITED, stockStatus, Text.EMPTY, complaint, untouched(call.files())));
        Judge judge =
                new Judge(checks, new JudgingContext(checks.lab().id(), cheat, JudgingContext.DEFAULT_SEED, false));
        // It knows these by heart, whether or not the reference was given them.
        checks.all().stream().filter(Check.Golden.class::isInstance).forEach(judge::grant);
        return judge.everyStage().score();
    }

    /** As a real run leaves them: with a mode and a time, which properties may rely on. */
    private static Tree untouched(Tree given) {
        Map<String, Entry> entries = new TreeMap<>(given.entries());
        entries.replaceAll((path, entry) -> entry instanceof Entry.File file
                ? new Entry.File(
                        file.content(),
                        Objects.equals(file.executable(), true),
                        Objects.requireNonNullElse(file.mode(), 0644),
                        Objects.requireNonNullElseGet(file.modified(), Instant::now))
                : entry);
        return Tree.of(entries);
    }
}
