package kata.engine.judge;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import kata.engine.io.KataException;
import kata.engine.run.CompletedRun;

/** Works through checks from the last backwards, on a second core. It can only pass one: a failure is left to the judge. */
final class SecondLane implements AutoCloseable {
    private final Map<String, FutureTask<Optional<CompletedRun>>> passes = new HashMap<>();
    private final Set<String> taken = ConcurrentHashMap.newKeySet();
    private final JudgingContext context;
    private final Thread thread;
    private volatile boolean wanted = true;

    /** @param context one that no other thread uses */
    SecondLane(List<Check> checks, JudgingContext context) {
        this.context = context;
        checks.forEach(check -> passes.put(check.id(), new FutureTask<>(() -> context.during(() -> pass(check)))));
        thread = new Thread(() -> work(checks), "kata-second-lane");
        thread.setDaemon(true);
        thread.start();
    }

    private void work(List<Check> checks) {
        for (int i = checks.size() - 1; i >= 0 && wanted; i--) {
            if (taken.add(checks.get(i).id())) {
                requireNonNull(passes.get(checks.get(i).id())).run();
            }
        }
    }

    private Optional<CompletedRun> pass(Check check) {
        boolean passed = check instanceof Check.Golden data
                ? data.golden().check(context.run(data.golden().call())).isEmpty()
                : context.passesKnownInputs(((Check.Coded) check).method());
        return context.lastRun().filter(run -> passed);
    }

    /** The last run of a check that has passed here. Empty if the judge has to run it. */
    Optional<CompletedRun> passOf(Check check) {
        FutureTask<Optional<CompletedRun>> pass = passes.get(check.id());
        try {
            return pass == null || taken.add(check.id()) ? Optional.empty() : pass.get();
        } catch (ExecutionException showsAgainForTheJudge) {
            return Optional.empty();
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
