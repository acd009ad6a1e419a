package kata.engine.judge;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import kata.engine.code.CodeLine;
import kata.engine.run.CompletedRun;
import kata.engine.run.Invocation;
import kata.engine.run.Runner;
import org.jspecify.annotations.Nullable;

/** Tells the tests on this thread which program they are judging. */
public final class JudgingContext {
    public static final long DEFAULT_SEED = 1;

    private static final ThreadLocal<JudgingContext> CURRENT = new ThreadLocal<>();

    private final String tool;
    private final Runner runner;
    private final long seed;
    private final boolean shrinks;
    private boolean strict = true;
    private @Nullable CompletedRun last;
    private int triesPassed;

    /** The runs of a property's current try; null outside one. */
    private @Nullable List<CompletedRun> ofTry;

    /** Those of a try that failed on known inputs. jqwik judges them again, and a program gets no second chance. */
    private final List<CompletedRun> ofFailedTry = new ArrayList<>();

    /** @param shrinks whether a property that fails looks for a smaller input, which only matters to a reader */
    public JudgingContext(String tool, Runner runner, long seed, boolean shrinks) {
        this.tool = tool;
        this.runner = runner;
        this.seed = seed;
        this.shrinks = shrinks;
    }

    /** For a learner's own tests, in which only an assertion may fail: a test that asserts nothing catches no bug. */
    public static JudgingContext forOwnTests(String tool, Runner runner) {
        JudgingContext context = new JudgingContext(tool, runner, DEFAULT_SEED, false);
        context.strict = false;
        return context;
    }

    public static Optional<JudgingContext> current() {
        return Optional.ofNullable(CURRENT.get());
    }

    public <T> T during(Supplier<T> work) {
        last = null;
        triesPassed = 0;
        ofTry = null;
        ofFailedTry.clear();
        CURRENT.set(this);
        try {
            return work.get();
        } finally {
            CURRENT.remove();
        }
    }

    public CompletedRun run(Invocation call) {
        Optional<CompletedRun> made =
                ofFailedTry.stream().filter(run -> run.call().equals(call)).findFirst();
        made.ifPresent(ofFailedTry::remove);
        last = made.orElseGet(() -> new CompletedRun(tool, call, runner.run(call), runner.code()));
        if (ofTry != null) {
            ofTry.add(last);
        }
        return last;
    }

    void beginTry() {
        ofTry = new ArrayList<>();
    }

    /** A hash of what the current try has asked for. */
    int callsOfTry() {
        return requireNonNull(ofTry).stream().map(CompletedRun::call).toList().hashCode();
    }

    void keepFailedTry() {
        ofFailedTry.addAll(requireNonNull(ofTry));
    }

    /** What the current check has failed on, here. */
    List<CompletedRun> failedRuns() {
        return ofTry == null ? lastRun().stream().toList() : List.copyOf(ofFailedTry);
    }

    void adopt(List<CompletedRun> failedElsewhere) {
        ofFailedTry.addAll(failedElsewhere);
    }

    /** Runs a property on its known inputs, if there are any. True if nothing is left for jqwik to do. */
    boolean passesKnownInputs(Method property) {
        Optional<PropertyInputs> inputs = PropertyInputs.known(property, seed);
        triesPassed = inputs.map(known -> known.passing(this)).orElse(0);
        return inputs.isPresent() && triesPassed == inputs.get().size();
    }

    /** How many of the current property's tries have passed on its known inputs. */
    int triesPassed() {
        return triesPassed;
    }

    /** For another thread, with a runner of its own for the same program. */
    JudgingContext with(Runner other) {
        return new JudgingContext(tool, other, seed, shrinks);
    }

    Optional<CodeLine> trace(Invocation call, List<CodeLine> watched) {
        return runner.trace(call, watched);
    }

    Optional<CompletedRun> lastRun() {
        return Optional.ofNullable(last);
    }

    /** Whether a crash fails a test that merely looks at the run. */
    public boolean isStrict() {
        return strict;
    }

    long seed() {
        return seed;
    }

    boolean shrinks() {
        return shrinks;
    }
}
