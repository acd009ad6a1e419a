package kata.engine.run;

import java.time.Duration;

/** What one run may use. Limits on output and disk grow with the input, so that no check has to state them. */
public final class Limits {
    public static final int SECONDS = 3;
    public static final int HEAP_MEGABYTES = 64;
    public static final int MEMORY_MEGABYTES = 400;
    public static final int PROCESSES = 32;
    public static final int THREADS = 200;
    public static final int FILES = 10_000;
    public static final int STDERR_BYTES = 512 << 10;

    static final int LIGHT_BYTES = 32 << 10;

    private Limits() {}

    public static long outputBytes(Invocation call) {
        return (512 << 10) + 2 * Math.max(call.inputSize(), call.expectedSize());
    }

    /** On top of the files that the program was given. */
    public static long diskBytes(Invocation call) {
        return (16 << 20) + 2 * call.inputSize();
    }

    /** A program that waits uses no processor time, so the clock limits it too. */
    public static Duration patience(Invocation call) {
        return Duration.ofSeconds(call.seconds() + 2L);
    }

    /** A busy machine can use up the clock as well: such a run is repeated with this much time before it counts. */
    public static Duration lastPatience(Invocation call) {
        return Duration.ofSeconds(call.seconds() * 4L);
    }
}
