package kata.engine.run.warm.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;

class ProgramThreadsTest {
    /** A worker has its thread group to itself. */
    private static boolean asWorker(Callable<Boolean> work) throws InterruptedException, ExecutionException {
        FutureTask<Boolean> task = new FutureTask<>(work);
        Thread worker = new Thread(new ThreadGroup("worker"), task);
        worker.setDaemon(false);
        worker.start();
        return task.get();
    }

    @Test
    void anIdleExecutorIsWaitedForUntilItIsStopped() throws InterruptedException, ExecutionException {
        assertThat(asWorker(() -> {
                    ProgramThreads threads = new ProgramThreads();
                    ExecutorService pool = Executors.newFixedThreadPool(1);
                    threads.add(pool);
                    assertThat(pool.submit(threads::enter).get()).isTrue();
                    assertThat(threads.awaited()).isPresent();
                    return threads.ended()
                            && pool.isTerminated()
                            && threads.awaited().isEmpty();
                }))
                .isTrue();
    }

    @Test
    void aDaemonIsNotWaitedForButMustEnd() throws InterruptedException, ExecutionException {
        assertThat(asWorker(() -> {
                    ProgramThreads threads = new ProgramThreads();
                    CompletableFuture<Boolean> entered = new CompletableFuture<>();
                    CompletableFuture<Boolean> released = new CompletableFuture<>();
                    Thread deaf = new Thread(() -> {
                        entered.complete(threads.enter());
                        released.join();
                    });
                    deaf.setDaemon(true);
                    deaf.start();
                    assertThat(entered.get()).isTrue();
                    assertThat(threads.awaited()).isEmpty();
                    assertThat(threads.ended()).isFalse();
                    released.complete(true);
                    deaf.join();
                    return threads.ended();
                }))
                .isTrue();
    }

    @Test
    void tooManyThreadsAreRefused() throws InterruptedException, ExecutionException {
        ProgramThreads threads = new ProgramThreads();
        for (int count = 1; count <= 51; count++) {
            assertThat(asWorker(threads::enter)).isEqualTo(count <= 50);
        }
    }
}
