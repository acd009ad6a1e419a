package kata.engine.run.process;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import kata.harness.data.Text;

/** Reads one output stream of a process on a thread of its own, up to a limit. */
final class OutputCapture {
    /** How long a stream may stay open after its process is gone, held by a child that could not be found. */
    private static final long GRACE_SECONDS = 5;

    private final AtomicLong size = new AtomicLong();
    private final long limit;
    private final FutureTask<Text> reading;

    OutputCapture(InputStream source, long limit, Runnable onFlood) {
        this.limit = limit;
        InputStream limited = new BlockInput() {
            @Override
            public int read(byte[] into, int offset, int wanted) throws IOException {
                if (flooded()) {
                    onFlood.run();
                    return -1;
                }
                int count = source.read(into, offset, wanted);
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
