package textool;

import java.util.ArrayDeque;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Moves chunks from the input through an operation to the output. This is the only class that knows of threads. */
final class Pipeline<R> {
    /** More would only hold more chunks in memory, as one thread does all the reading. */
    private static final int MOST_THREADS = 16;

    private final Input input;
    private final Operation<R> operation;
    private final Output output;

    Pipeline(Input input, Operation<R> operation, Output output) {
        this.input = input;
        this.operation = operation;
        this.output = output;
    }

    void run(int jobs) throws Failure {
        if (jobs == 1) {
            runAlone();
        } else {
            runOnThreads(Math.min(jobs, MOST_THREADS));
        }
        output.write(operation.finish());
    }

    private void runAlone() throws Failure {
        for (Optional<String> next = input.nextChunk(); next.isPresent(); next = input.nextChunk()) {
            deliver(operation.process(next.get()));
        }
    }

    private void runOnThreads(int threads) throws Failure {
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        Queue<CompletableFuture<R>> pending = new ArrayDeque<>();
        try {
            for (Optional<String> next = input.nextChunk(); next.isPresent(); next = input.nextChunk()) {
                String chunk = next.get();
                pending.add(CompletableFuture.supplyAsync(() -> operation.process(chunk), pool));
                // Waiting for the oldest keeps the results in order, and the reader from running ahead.
                if (pending.size() > threads) {
                    deliver(pending.remove().join());
                }
            }
            while (!pending.isEmpty()) {
                deliver(pending.remove().join());
            }
        } finally {
            pool.shutdown();
        }
    }

    private void deliver(R result) throws Failure {
        output.write(operation.collect(result));
    }
}
