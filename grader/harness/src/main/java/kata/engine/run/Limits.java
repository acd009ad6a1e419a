package kata.engine.run;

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
}
