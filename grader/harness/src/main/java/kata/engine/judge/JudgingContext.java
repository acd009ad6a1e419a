package kata.engine.judge;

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
        CURRENT.set(this);
        try {
            return work.get();
        } finally {
            CURRENT.remove();
        }
    }

    public CompletedRun run(Invocation call) {
        last = new CompletedRun(tool, call, runner.run(call), runner.code());
        return last;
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
