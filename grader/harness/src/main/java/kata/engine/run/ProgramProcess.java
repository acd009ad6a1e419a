package kata.engine.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import kata.engine.io.ExitCleanup;

/** A process that runs untrusted code, and all that it starts. */
final class ProgramProcess implements AutoCloseable {
    /** The variable by which the processes of one scratch folder are known. */
    static final String MARK = "TMPDIR";

    private static final Path PROC = Path.of("/proc");

    final Process process;
    private final ScratchFolder scratch;

    ProgramProcess(ProcessBuilder builder, Map<String, String> env, ScratchFolder scratch, String folder)
            throws IOException {
        scratch.launch.configure(builder, env, scratch.work().resolve(folder));
        this.scratch = scratch;
        this.process = ExitCleanup.start(builder);
    }

    /** The program's own processes, without the sandbox's. */
    List<ProcessHandle> family() {
        return Stream.concat(
                        Stream.of(process.toHandle()).filter(top -> !scratch.launch.hasOwnProcessTable()),
                        process.descendants())
                .toList();
    }

    /** Asks first, so that a JVM can still write its coverage. */
    void askToStop() {
        family().forEach(ProcessHandle::destroy);
    }

    void kill() {
        // bwrap is left to end by itself: it does so only when nothing inside can touch a file any more.
        List<ProcessHandle> inside = scratch.launch.hasOwnProcessTable() && process.isAlive() ? family() : List.of();
        inside.forEach(ProcessHandle::destroyForcibly);
        if (inside.isEmpty()) {
            ExitCleanup.killTree(process.toHandle());
        }
    }

    @Override
    public void close() {
        kill();
        process.onExit().completeOnTimeout(process, 10, TimeUnit.SECONDS).join();
        ExitCleanup.kill(process);
        UnusedUserId user = scratch.launch.sandbox.user;
        if (scratch.launch.hasOwnProcessTable()) {
            return;
        }
        if (user != null) {
            user.endProcesses();
        } else if (Files.isDirectory(PROC.resolve("self"))) {
            // A child whose parent has exited is nobody's descendant, but still carries this run's environment.
            ProcessHandle.allProcesses().filter(this::isOrphan).forEach(ExitCleanup::killTree);
        }
    }

    private boolean isOrphan(ProcessHandle candidate) {
        try (InputStream in =
                new FileInputStream(PROC.resolve(candidate.pid() + "/environ").toFile())) {
            return ("\0" + new String(in.readAllBytes(), UTF_8)).contains("\0" + MARK + "=" + scratch.home() + "\0");
        } catch (IOException goneOrNotOurs) {
            return false;
        }
    }

    /** Closes its input and lets it exit by itself, which is when JaCoCo writes its data. */
    void letFinish() {
        ExitCleanup.letFinish(process);
    }
}
