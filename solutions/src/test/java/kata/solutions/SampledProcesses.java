package kata.solutions;

import java.util.HashSet;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import kata.engine.run.Invocation;
import kata.engine.run.Outcome;
import kata.engine.run.Runner;

/** Repeats a seeded sample of a lab's runs in a real process, whose outcome is the one that is then judged. */
final class SampledProcesses implements Runner {
    private static final int ONE_IN = 100;

    private final Runner warm;
    private final Runner real;
    private final Random dice = new Random(1);
    private final Set<String> traitsSeen = new HashSet<>();
    private int sampled;

    SampledProcesses(Runner warm, Runner real) {
        this.warm = warm;
        this.real = real;
    }

    @Override
    public Outcome run(Invocation call) {
        Outcome imitated = warm.run(call);
        if (!traitsSeen.addAll(traitsOf(call, imitated)) && dice.nextInt(ONE_IN) > 0) {
            return imitated;
        }
        sampled++;
        return real.run(call);
    }

    int sampled() {
        return sampled;
    }

    /** The first run with each of these is always in the sample. */
    private static Set<String> traitsOf(Invocation call, Outcome outcome) {
        Set<String> traits =
                new HashSet<>(Set.of("status " + outcome.status(), call.sink().name()));
        call.files()
                .entries()
                .values()
                .forEach(entry -> traits.add(entry.getClass().getName()));
        Map.of(
                        "stdin", !call.stdin().isEmpty(),
                        "endless", call.stdin().size() == Long.MAX_VALUE,
                        "large", call.inputSize() > 1 << 16,
                        "variables", !call.env().isEmpty(),
                        "folder", !call.folder().isEmpty(),
                        "locale", !call.locale().isEmpty(),
                        "steps", !call.steps().isEmpty(),
                        "device", call.namesDevice(),
                        "accents", !String.join("", call.args()).matches("\\p{ASCII}*"))
                .forEach((trait, applies) -> traits.add(applies ? trait : ""));
        return traits;
    }

    @Override
    public void close() {
        warm.close();
        real.close();
    }
}
