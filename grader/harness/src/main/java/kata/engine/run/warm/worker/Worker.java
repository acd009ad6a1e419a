package kata.engine.run.warm.worker;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Runs one program over and over, each time in a new thread and, unless its classes can be used again, a new class loader. */
public final class Worker {
    private static final int RUNS_BETWEEN_COLLECTIONS = 200;

    private Worker() {}

    /** The arguments are the jars of the lab's libraries, which are loaded once and shared by all runs. */
    public static void main(String[] libraries) throws IOException, InterruptedException {
        DataInputStream in = new DataInputStream(new BufferedInputStream(new FileInputStream(FileDescriptor.in)));
        DataOutputStream out = new DataOutputStream(
                new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), WorkerProtocol.BLOCK));
        ClassLoader shared = ProgramLoader.forLibraries(libraries);
        Optional<ProcessHandle> judge = ProcessHandle.current().parent();
        Thread.setDefaultUncaughtExceptionHandler(JdkReplacements::escaped);
        try {
            String mainClass = "";
            boolean reusable = false;
            Map<String, byte[]> classes = Map.of();
            ClassLoader loader = shared;
            sayReady(out);
            for (long runs = 1; ; runs++) {
                int request = in.readByte();
                if (request == WorkerProtocol.CLOSE_FILES) {
                    loader = shared;
                    System.setIn(InputStream.nullInputStream());
                    System.setOut(System.err);
                    System.gc();
                    sayReady(out);
                    continue;
                }
                boolean newProgram = request == WorkerProtocol.LOAD_AND_RUN;
                if (newProgram) {
                    mainClass = in.readUTF();
                    reusable = in.readBoolean();
                    classes = readClasses(in);
                }
                if (newProgram || !reusable || loader == shared) {
                    loader = new ProgramLoader(classes, shared);
                }
                String[] args = WorkerProtocol.readStrings(in);
                useLocale(Locale.forLanguageTag(in.readUTF()));
                SimulatedProcess run = new SimulatedProcess(in, out);
                Thread thread = new MainThread(run, loader, mainClass, args);
                JdkReplacements.begin(run);
                thread.start();
                await(run, thread, judge);
                run.report();
                if (runs % RUNS_BETWEEN_COLLECTIONS == 0) {
                    // Closes the files that earlier runs left open.
                    System.gc();
                }
            }
        } catch (EOFException judgeIsDone) {
            System.exit(0);
        } finally {
            // Whatever else ends this loop, a thread of the program must not keep the judge waiting.
            Runtime.getRuntime().halt(1);
        }
    }

    private static void sayReady(DataOutputStream out) throws IOException {
        out.writeInt(WorkerProtocol.READY);
        out.flush();
    }

    private static Map<String, byte[]> readClasses(DataInputStream in) throws IOException {
        Map<String, byte[]> classes = new HashMap<>();
        for (String name : WorkerProtocol.readStrings(in)) {
            classes.put(name, WorkerProtocol.readBytes(in));
        }
        return classes;
    }

    private static void useLocale(Locale locale) {
        Locale.setDefault(locale);
        System.setProperty("user.language", locale.getLanguage());
        System.setProperty("user.country", locale.getCountry());
    }

    private static void await(SimulatedProcess run, Thread main, Optional<ProcessHandle> judge)
            throws InterruptedException {
        for (Thread thread = main;
                thread != null;
                thread = thread.isAlive() ? thread : run.threads.awaited().orElse(null)) {
            thread.join(500);
            if (run.isOver() && run.threads.areUsed()) {
                return;
            }
            // An endless loop must not outlive a judge that was killed.
            if (thread.isAlive() && judge.isPresent() && !judge.get().isAlive()) {
                Runtime.getRuntime().halt(1);
            }
        }
        run.lastThreadEnded();
    }
}
