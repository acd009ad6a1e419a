package kata.engine.run.warm.worker;

import static java.util.Objects.requireNonNull;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import org.jspecify.annotations.Nullable;

/** What a rewritten program calls in place of the parts of the JDK that belong to a whole process. */
public final class JdkReplacements {
    /** Unwinds the program's stack. Every handler of a rewritten class passes it on unseen. */
    private static final class Unwind extends Error {
        private static final long serialVersionUID = 1;

        Unwind() {
            super(null, null, false, false);
        }
    }

    /** As on Windows, where a run's own variables are in capitals. */
    private static final boolean IGNORES_CASE = System.getenv("pAtH") != null;

    /** Starts the name of each member that is added to a program's classes. */
    public static final String ADDED = "kata$";

    private static volatile @Nullable SimulatedProcess current;
    private static int runNumber;

    private JdkReplacements() {}

    static void begin(SimulatedProcess run) {
        runNumber++;
        current = run;
        System.setIn(new BufferedInputStream(run.in));
        System.setOut(run.out.asPrintStream());
        System.setErr(run.err.asPrintStream());
    }

    public static int runNumber() {
        return runNumber;
    }

    public static void exit(int status) {
        run().end(status);
        throw new Unwind();
    }

    /** Stands in for {@code Runtime.exit} and {@code Runtime.halt}, which are alike without shutdown hooks. */
    public static void exit(Runtime runtime, int status) {
        exit(status);
    }

    public static @Nullable String getenv(String name) {
        return getenv().get(IGNORES_CASE ? name.toUpperCase(Locale.ROOT) : requireNonNull(name));
    }

    public static Map<String, String> getenv() {
        return run().environment();
    }

    public static FileInputStream in() {
        return run().in;
    }

    public static FileOutputStream out() {
        return run().out;
    }

    public static FileOutputStream err() {
        return run().err;
    }

    /** Gives this run up: the judge repeats it in a real process. */
    @SuppressWarnings("DoNotCallSuggester") // Rewritten programs call it, and throwing is its job.
    public static void handOver() {
        throw handingOver();
    }

    /** Runs before each call of a program that uses threads, so that none of them acts after the exit. */
    public static void requireRunning() {
        SimulatedProcess run = run();
        if (run.isOver() || !run.threads.enter()) {
            handOver();
        }
    }

    /** Runs after an executor was made. Its idle threads would outlive a run that calls exit. */
    public static void opened(ExecutorService executor) {
        run().threads.add(executor);
    }

    /** Runs before each {@code catch} and {@code finally} block. */
    public static void caught(Throwable thrown) {
        if (thrown instanceof VirtualMachineError) {
            // It may have struck inside the JDK or halfway through a frame, so this JVM is of no further use.
            // It exits and does not halt, since that is when JaCoCo writes what the earlier runs covered.
            Runtime.getRuntime().exit(1);
        }
        // Errors depend on the state of the JVM, and a failed cast names class loaders in its message.
        if (thrown instanceof Error || thrown instanceof ClassCastException) {
            handOver();
        }
        if (run().isOver()) {
            throw new Unwind();
        }
    }

    /** Runs before {@code printStackTrace}, to drop the frames that a real process would not have. */
    public static void trimTrace(@Nullable Object thrown) {
        trim(thrown, Collections.newSetFromMap(new IdentityHashMap<>()));
    }

    private static void trim(@Nullable Object candidate, Set<Throwable> seen) {
        if (!(candidate instanceof Throwable thrown) || !seen.add(thrown)) {
            return;
        }
        StackTraceElement[] frames = thrown.getStackTrace();
        int end = frames.length;
        while (end > 0 && isLauncher(frames[end - 1].getClassName())) {
            end--;
        }
        for (int i = 0; i < end; i++) {
            if (frames[i].getClassName().startsWith(JdkReplacements.class.getPackageName())
                    || frames[i].getMethodName().startsWith(ADDED)) {
                handOver();
            }
        }
        thrown.setStackTrace(Arrays.copyOf(frames, end));
        trim(thrown.getCause(), seen);
        for (Throwable suppressed : thrown.getSuppressed()) {
            trim(suppressed, seen);
        }
    }

    private static boolean isLauncher(String className) {
        return className.equals(MainThread.class.getName())
                || className.startsWith("java.lang.reflect.")
                || className.startsWith("jdk.internal.reflect.");
    }

    /** A stream may be used only while open, and only by the run that it was made for. */
    static void requireLive(Closeable stream, boolean closed) {
        SimulatedProcess run = run();
        if (closed
                || run.isOver()
                || !run.countStreamCall()
                || (stream != run.in && stream != run.out && stream != run.err)) {
            handOver();
        }
    }

    static Error neverEnding() {
        run().neverEnds();
        return new Unwind();
    }

    /** The message of a real process names the thread, by a number that this JVM has long passed. */
    static void escaped(Thread thread, Throwable thrown) {
        run().handOver();
    }

    static Error handingOver() {
        run().handOver();
        return new Unwind();
    }

    private static SimulatedProcess run() {
        return requireNonNull(current);
    }
}
