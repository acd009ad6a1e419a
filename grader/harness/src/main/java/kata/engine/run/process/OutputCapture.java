package kata.engine.run.process;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import kata.engine.os.HostSystem;
import kata.harness.data.Text;

/** Reads one output stream of a process on a thread of its own, up to a limit. */
final class OutputCapture {
    /** How long a stream may stay open after its process is gone, held by a child that could not be found. */
    private static final long GRACE_SECONDS = 5;

    private static final int SMALL_READS = 1000;
    private static final int SMALL_BYTES = 4096;
    private static final long PAUSE_NANOS = 100_000;

    private final AtomicLong size = new AtomicLong();
    private final long limit;
    private final FutureTask<Text> reading;

    OutputCapture(InputStream source, long limit, Runnable onFlood) {
        this.limit = limit;
        InputStream limited = new BlockInput() {
            private int smallReads;

            @Override
            public int read(byte[] into, int offset, int wanted) throws IOException {
                if (flooded()) {
                    onFlood.run();
                    return -1;
                }
                if (smallReads > SMALL_READS && HostSystem.POSIX && source.available() < SMALL_BYTES) {
                    // Waking for each short line costs both sides more than the line. The pipe holds what comes
                    // meanwhile.
                    LockSupport.parkNanos(PAUSE_NANOS);
                }
                int count = source.read(into, offset, wanted);
                smallReads += count < Math.min(wanted, SMALL_BYTES) ? 1 : 0;
                size.addAndGet(Math.max(0, count));
                return count;
            }
        };
        reading = new FutureTask<>(() -> {
            try (source) {
                return Text.read(limited);
            }
        });
        ProcessRunner.inBackground(reading);
    }

    long size() {
        return size.get();
    }

    boolean flooded() {
        return size.get() > limit;
    }

    /** Empty if the stream never ended. */
    Optional<Text> text() throws IOException, InterruptedException {
        try {
            return Optional.of(reading.get(GRACE_SECONDS, TimeUnit.SECONDS));
        } catch (ExecutionException e) {
            throw new IOException("reading the program's output failed", e);
        } catch (TimeoutException e) {
            return Optional.empty();
        }
    }
}
