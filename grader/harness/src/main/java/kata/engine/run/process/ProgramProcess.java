package kata.engine.run.process;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import kata.engine.io.ExitCleanup;
import kata.engine.os.ProcessTable;
import kata.engine.run.scratch.ScratchFolder;

/** A process that runs untrusted code, and all that it starts. */
public final class ProgramProcess implements AutoCloseable {

    public final Process process;
    private final ScratchFolder scratch;

    public ProgramProcess(ProcessBuilder builder, Map<String, String> env, ScratchFolder scratch, String folder)
            throws IOException {
        scratch.launch.configure(builder, env, scratch.work().resolve(folder));
        this.scratch = scratch;
        this.process = ExitCleanup.start(builder);
    }

    /** The program's own processes, without the sandbox's. */
    List<ProcessHandle> family() {
        return Stream.concat(
                        Stream.of(process.toHandle()).filter(top -> !scratch.launch.hasOwnProcessTable()),
                        ProcessTable.descendantsOf(process.toHandle()))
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
        if (!scratch.launch.endWhatIsLeft()) {
            // A child whose parent has exited is nobody's descendant, but still carries this run's environment.
            ProcessTable.withVariable(ScratchFolder.MARK, scratch.home().toString())
                    .forEach(ExitCleanup::killTree);
        }
    }

    /** Closes its input and lets it exit by itself, which is when JaCoCo writes its data. */
    public void letFinish() {
        ExitCleanup.letFinish(process);
    }
}
