package textool;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;

/** Sends each chunk of the input through some work. This is the only class that knows of threads. */
final class Pipeline {
    /** More would only hold more chunks in memory, as one thread does all the reading. */
    private static final int MOST_THREADS = 16;

    private final Input input;
    private final int jobs;

    Pipeline(Input input, int jobs) {
        this.input = input;
        this.jobs = Math.min(jobs, MOST_THREADS);
    }

    /** Several threads may be in process at once. Its results reach collect in order, and on this thread. */
    <R> void run(Function<String, R> process, Consumer<R> collect) {
        if (jobs == 1) {
            for (String chunk = input.nextChunk(); chunk != null; chunk = input.nextChunk()) {
                collect.accept(process.apply(chunk));
            }
        } else {
            runOnThreads(process, collect);
        }
    }

    private <R> void runOnThreads(Function<String, R> process, Consumer<R> collect) {
        ExecutorService pool = Executors.newFixedThreadPool(jobs);
        Queue<CompletableFuture<R>> pending = new ArrayDeque<>();
        try {
            for (String next = input.nextChunk(); next != null; next = input.nextChunk()) {
                // Waiting for the oldest keeps the results in order, and the reader from running ahead.
                if (pending.size() == jobs) {
                    collect.accept(pending.remove().join());
                }
                String chunk = next;
                pending.add(CompletableFuture.supplyAsync(() -> process.apply(chunk), pool));
            }
            while (!pending.isEmpty()) {
                collect.accept(pending.remove().join());
            }
        } finally {
            pool.shutdown();
        }
    }
}
