package kata.engine.judge;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import kata.engine.io.KataException;
import kata.engine.run.CompletedRun;

/** Works through checks from the last backwards, on a second core. A failure is left to the judge to explain. */
final class SecondLane implements AutoCloseable {
    /** @param runs the last run of a check that passed, or those that it failed on */
    record LaneResult(boolean passed, List<CompletedRun> runs) {
        static final LaneResult NOT_RUN = new LaneResult(false, List.of());
    }

    private final Map<String, FutureTask<LaneResult>> attempts = new HashMap<>();
    private final Set<String> taken = ConcurrentHashMap.newKeySet();
    private final JudgingContext context;
    private final Thread thread;
    private volatile boolean wanted = true;

    /** @param context one that no other thread uses */
    SecondLane(List<Check> checks, JudgingContext context) {
        this.context = context;
        checks.forEach(check -> attempts.put(check.id(), new FutureTask<>(() -> context.during(() -> attempt(check)))));
        thread = new Thread(() -> work(checks), "kata-second-lane");
        thread.setDaemon(true);
        thread.start();
    }

    private void work(List<Check> checks) {
        for (int i = checks.size() - 1; i >= 0 && wanted; i--) {
            if (taken.add(checks.get(i).id())) {
                requireNonNull(attempts.get(checks.get(i).id())).run();
            }
        }
    }

    private LaneResult attempt(Check check) {
        boolean passed = check instanceof Check.Golden data
                ? data.golden().check(context.run(data.golden().call())).isEmpty()
                : context.passesKnownInputs(((Check.Coded) check).method());
        return new LaneResult(passed, passed ? context.lastRun().stream().toList() : context.failedRuns());
    }

    /** Waits for a check that has begun here. Any other is now the judge's. */
    LaneResult resultOf(Check check) {
        FutureTask<LaneResult> attempt = attempts.get(check.id());
        try {
            return attempt == null || taken.add(check.id()) ? LaneResult.NOT_RUN : attempt.get();
        } catch (ExecutionException showsAgainForTheJudge) {
            return LaneResult.NOT_RUN;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new KataException("The run was interrupted.", e);
        }
    }

    /** Returns once its runner is free. */
    @Override
    public void close() {
        wanted = false;
        thread.interrupt();
        boolean interrupted = Thread.interrupted();
        while (thread.isAlive()) {
            try {
                thread.join();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
