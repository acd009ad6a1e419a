package kata.engine.io;

import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.io.IOException;
import java.util.List;
import java.nio.file.Path;
import java.util.Set;
/** The processes and folders that must not outlive this JVM, also when Ctrl-C ends it. */
public final class Leftovers {
    private static final Set<ProcessHandle> PROCESSES = ConcurrentHashMap.newKeySet();
    private static final Set<Path> FOLDERS = ConcurrentHashMap.newKeySet();
    private static final CountDownLatch NEVER = new CountDownLatch(1);
    private static volatile boolean exiting;

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(Leftovers::clear));
    }

    private Leftovers() {}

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

    /** Kills a process that was started here, with its children, and waits until it is gone. */
    public static void kill(Process process) {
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
    private static void holdIfExiting() {
        try {
            if (exiting) {
                NEVER.await();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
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
        PROCESSES.forEach(Leftovers::killTree);
        FOLDERS.forEach(Folders::discard);
    }
}
