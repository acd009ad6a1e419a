package kata.engine.judge;

import java.lang.reflect.AnnotatedElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kata.engine.expect.CheckFailure;
import kata.engine.expect.Mismatch;
import kata.engine.io.Printable;
import kata.engine.os.NotOnThisPlatform;
import kata.engine.run.CompletedRun;
import kata.harness.data.Stage;
import net.jqwik.api.AfterFailureMode;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.AroundTryHook;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.PropertyAttributes;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;
import net.jqwik.api.lifecycle.TryExecutionResult;
import net.jqwik.api.lifecycle.TryExecutor;
import net.jqwik.api.lifecycle.TryLifecycleContext;
import org.jspecify.annotations.Nullable;

/** Makes every property of a lab repeatable: its seed is fixed, and shrinking is bounded by runs, not by the clock. */
public final class PropertyRules implements AroundPropertyHook, AroundTryHook {
    private static final int TRIES = 25;
    private static final int SHRINKING_RUNS = 80;

    /** What one property has come to so far. */
    private static final class Progress {
        final List<PropertyInputs.GeneratedTry> passed = new ArrayList<>();
        int tries;
        boolean failed;
        int runsLeft = SHRINKING_RUNS;

        @Nullable
        Throwable skip;

        /** The program's latest failure, and so its smallest. */
        @Nullable
        CheckFailure failure;
    }

    private static final ThreadLocal<Progress> STATE = ThreadLocal.withInitial(Progress::new);

    @Override
    public PropagationMode propagateTo() {
        return PropagationMode.ALL_DESCENDANTS;
    }

    @Override
    public boolean appliesTo(Optional<AnnotatedElement> element) {
        return JudgingContext.current().isPresent()
                || element.filter(method -> method.isAnnotationPresent(Stage.class))
                        .isPresent();
    }

    @Override
    public PropertyExecutionResult aroundProperty(PropertyLifecycleContext context, PropertyExecutor property) {
        long seed = JudgingContext.current().map(JudgingContext::seed).orElse(JudgingContext.DEFAULT_SEED);
        PropertyAttributes attributes = context.attributes();
        attributes.setSeed(Long.toString(
                seed * 1_000_003 + context.targetMethod().getName().hashCode()));
        attributes.setTries(attributes.tries().orElse(TRIES));
        attributes.setAfterFailure(AfterFailureMode.RANDOM_SEED);
        // jqwik's own bounded mode would shrink on another thread, where there is no session.
        attributes.setShrinking(
                JudgingContext.current().map(JudgingContext::shrinks).orElse(true)
                        ? ShrinkingMode.FULL
                        : ShrinkingMode.OFF);
        try {
            Progress state = STATE.get();
            PropertyExecutionResult result = property.execute();
            if (state.failure != null
                    && result.throwable().filter(CheckFailure.class::isInstance).isEmpty()) {
                // jqwik 1.9.3 can itself throw while it shrinks, as when it moves a list's word into a string.
                return result.mapToFailed(state.failure);
            }
            JudgingContext.current()
                    .filter(judging ->
                            judging.triesPassed() == 0 && state.tries > 0 && state.passed.size() == state.tries)
                    .filter(judging -> result.status() == PropertyExecutionResult.Status.SUCCESSFUL)
                    .ifPresent(judging -> PropertyInputs.keep(context.targetMethod(), seed, state.passed));
            Throwable skip = state.skip;
            return skip == null || result.status() == PropertyExecutionResult.Status.FAILED
                    ? result
                    : result.mapToAborted(skip);
        } finally {
            STATE.remove();
        }
    }

    @Override
    public TryExecutionResult aroundTry(TryLifecycleContext context, TryExecutor oneTry, List<Object> parameters) {
        Progress state = STATE.get();
        TryExecutionResult result = attempt(oneTry, parameters, state);
        if (result.throwable().orElse(null) instanceof CheckFailure failure) {
            state.failure = failure;
        }
        return result;
    }

    private static TryExecutionResult attempt(TryExecutor oneTry, List<Object> parameters, Progress state) {
        if (state.skip instanceof Workspace.LabNotStarted || (state.failed && state.runsLeft-- <= 0)) {
            return TryExecutionResult.satisfied();
        }
        Optional<JudgingContext> judging = JudgingContext.current();
        if (state.tries++ < judging.map(JudgingContext::triesPassed).orElse(0)) {
            return TryExecutionResult.satisfied();
        }
        judging.ifPresent(JudgingContext::beginTry);
        TryExecutionResult result = oneTry.execute(parameters);
        if (result.isSatisfied()) {
            judging.ifPresent(current -> state.passed.add(
                    new PropertyInputs.GeneratedTry(new ArrayList<>(parameters), current.callsOfTry())));
        }
        Throwable thrown = result.throwable().orElse(null);
        if (thrown instanceof NotOnThisPlatform || thrown instanceof Workspace.LabNotStarted) {
            // The tries that this system can run may still find a fault.
            state.skip = thrown;
            return TryExecutionResult.satisfied();
        }
        if (!result.isFalsified()) {
            return result;
        }
        boolean shrinking = state.failed;
        state.failed = true;
        if (thrown instanceof CheckFailure failure
                && failure.run().outcome().ending().isLimit()) {
            // Each further run would cost the whole limit again.
            state.runsLeft = 0;
            return shrinking ? TryExecutionResult.satisfied() : result;
        }
        Optional<CompletedRun> last = judging.flatMap(JudgingContext::lastRun);
        if (thrown instanceof AssertionError plain && !(thrown instanceof CheckFailure) && last.isPresent()) {
            List<Mismatch.ScreenRow> rows = String.valueOf(plain.getMessage())
                    .strip()
                    .lines()
                    .limit(12)
                    .map(line -> Mismatch.ScreenRow.sentence(Printable.line(line, 200)))
                    .toList();
            return TryExecutionResult.falsified(new CheckFailure(last.get(), new Mismatch(rows, "")));
        }
        return result;
    }
}
