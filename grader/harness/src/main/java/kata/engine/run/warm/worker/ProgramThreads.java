package kata.engine.run.warm.worker;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** The threads and executors of one run. Made on the worker's own thread. */
final class ProgramThreads {
    /** Only a real process is watched closely enough to tell whether more would pass the limit on threads. */
    private static final int MOST_THREADS = 50;

    private static final long GRACE_NANOS = TimeUnit.SECONDS.toNanos(1);

    private final Thread worker = Thread.currentThread();
    private final Set<Thread> entered = ConcurrentHashMap.newKeySet();
    private final Set<Thread> seenEnded = ConcurrentHashMap.newKeySet();
    private final Queue<ExecutorService> executors = new ConcurrentLinkedQueue<>();
    private @Nullable Thread lastToEnter;

    /** Notes that the current thread runs the program's code. False if that makes too many. */
    boolean enter() {
        Thread current = Thread.currentThread();
        if (current == lastToEnter) {
            return true;
        }
        entered.add(current);
        lastToEnter = current;
        return entered.size() <= MOST_THREADS;
    }

    boolean areUsed() {
        return !entered.isEmpty();
    }

    void add(ExecutorService executor) {
        executors.add(executor);
    }

    /** A thread that a JVM would wait for before it exits. */
    Optional<Thread> awaited() {
        return busy().stream()
                .filter(thread -> !thread.isDaemon() || !thread.isAlive())
                .findFirst();
    }

    /** Wakes every thread of a run that is over. Each then unwinds at its next call. */
    void stop() {
        executors.forEach(ExecutorService::shutdownNow);
        for (Thread thread : busy()) {
            try {
                thread.interrupt();
            } catch (Error overriddenByTheProgram) {
                // It is then left running, which costs the worker.
            }
        }
    }

    /** Whether all have ended soon after they were stopped. If not, this JVM must run nothing else. */
    boolean ended() throws InterruptedException {
        long deadline = System.nanoTime() + GRACE_NANOS;
        for (List<Thread> left = busy(); !left.isEmpty() || hasTasksWaiting(); left = busy()) {
            if (System.nanoTime() - deadline > 0) {
                return false;
            }
            stop();
            if (left.isEmpty() || isOfCommonPool(left.get(0))) {
                LockSupport.parkNanos(20_000);
            } else {
                left.get(0).join(10);
            }
        }
        return true;
    }

    /** Such a task would otherwise start in the next run. */
    private boolean hasTasksWaiting() {
        return areUsed() && !ForkJoinPool.commonPool().isQuiescent();
    }

    private List<Thread> busy() {
        if (!areUsed()) {
            return List.of();
        }
        Thread[] group = new Thread[worker.getThreadGroup().activeCount() + MOST_THREADS];
        Set<Thread> all = new HashSet<>(
                Arrays.asList(group).subList(0, worker.getThreadGroup().enumerate(group)));
        // On newer JDKs the common pool has a group of its own.
        // One that has ended counts once more: it may have started another since the group was listed.
        entered.stream()
                .filter(thread -> thread.isAlive() || seenEnded.add(thread))
                .forEach(all::add);
        return all.stream()
                .filter(thread -> thread != worker && !isIdleInCommonPool(thread))
                .toList();
    }

    /** Parallel streams use that pool. Its threads hold nothing between tasks, and so may stay. */
    private static boolean isIdleInCommonPool(Thread thread) {
        return isOfCommonPool(thread)
                && LockSupport.getBlocker(thread) == ForkJoinPool.commonPool()
                && ForkJoinPool.commonPool().isQuiescent();
    }

    private static boolean isOfCommonPool(Thread thread) {
        return thread instanceof ForkJoinWorkerThread pooled && pooled.getPool() == ForkJoinPool.commonPool();
    }
}
