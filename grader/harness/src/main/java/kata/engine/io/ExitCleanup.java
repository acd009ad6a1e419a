package kata.engine.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** The processes and folders that must not outlive this JVM, also when Ctrl-C ends it. */
public final class ExitCleanup {
    private static final Set<ProcessHandle> PROCESSES = ConcurrentHashMap.newKeySet();
    private static final Set<Process> TIDY = ConcurrentHashMap.newKeySet();
    private static final Set<Path> FOLDERS = ConcurrentHashMap.newKeySet();
    private static final Set<Thread> WRITERS = ConcurrentHashMap.newKeySet();
    private static final CountDownLatch NEVER = new CountDownLatch(1);
    private static volatile boolean exiting;

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(ExitCleanup::clear));
    }

    private ExitCleanup() {}

    public static Process start(ProcessBuilder builder) throws IOException {
        holdIfExiting();
        synchronized (PROCESSES) {
            if (exiting) {
                throw new IOException("kata is exiting");
            }
            Process process = builder.start();
            PROCESSES.add(process.toHandle());
            return process;
        }
    }

    /** Starts a kata of our own, which has leftovers too. It gets the time to clear them before it is killed. */
    public static Process startTidy(ProcessBuilder builder) throws IOException {
        Process process = start(builder);
        TIDY.add(process);
        return process;
    }

    private static void letEnd(Process process) {
        if (TIDY.contains(process)) {
            letFinish(process);
            TIDY.remove(process);
        }
    }

    /** Closes the input of a process that ends when its input does, and gives it time to run its exit hooks. */
    public static void letFinish(Process process) {
        try {
            process.getOutputStream().close();
        } catch (IOException alreadyGone) {
            // The wait below then ends at once.
        }
        process.onExit().completeOnTimeout(process, 10, TimeUnit.SECONDS).join();
    }

    /** Kills a process that was started here, with its children, and waits until it is gone. */
    public static void kill(Process process) {
        letEnd(process);
        killTree(process.toHandle());
        process.onExit().join();
        PROCESSES.remove(process.toHandle());
        holdIfExiting();
    }

    public static void killTree(ProcessHandle process) {
        if (process.isAlive()) {
            List<ProcessHandle> descendants = process.descendants().toList();
            process.destroyForcibly();
            descendants.forEach(ProcessHandle::destroyForcibly);
        }
    }

    /** A program that was killed because we are exiting has not failed: its judge must not get to say so. */
    public static void holdIfExiting() {
        try {
            if (exiting) {
                NEVER.await();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Makes a folder, unless the clean-up has begun and would miss it. */
    static Path createFolder(Path parent) throws IOException {
        synchronized (PROCESSES) {
            if (!exiting) {
                Path folder = Files.createTempDirectory(parent, "kata-").toRealPath();
                FOLDERS.add(folder);
                return folder;
            }
        }
        holdIfExiting();
        throw new IOException("kata is exiting");
    }

    static void add(Path folder) {
        FOLDERS.add(folder);
    }

    static void remove(Path folder) {
        FOLDERS.remove(folder);
    }

    private static void clear() {
        synchronized (PROCESSES) {
            exiting = true;
        }
        TIDY.forEach(ExitCleanup::letEnd);
        PROCESSES.forEach(ExitCleanup::killTree);
        List<Path> folders = List.copyOf(FOLDERS);
        folders.forEach(Folders::discard);
        // A thread that was in the middle of writing may have put something back.
        awaitWriters();
        folders.forEach(Folders::discard);
    }

    private static void awaitWriters() {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(1);
        while (System.nanoTime() - deadline < 0
                && WRITERS.stream().anyMatch(thread -> thread.getState() != Thread.State.WAITING)) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(5));
        }
    }

    /** Does work that makes folders by itself, as the compiler does. The clean-up waits until it is done or held. */
    public static void whileWriting(Runnable work) {
        WRITERS.add(Thread.currentThread());
        try {
            work.run();
        } finally {
            WRITERS.remove(Thread.currentThread());
        }
    }
}
