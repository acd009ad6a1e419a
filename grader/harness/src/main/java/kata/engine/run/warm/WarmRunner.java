package kata.engine.run.warm;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import kata.engine.run.Invocation;
import kata.engine.run.Limits;
import kata.engine.run.Outcome;
import kata.engine.run.Program;
import kata.engine.run.Runner;
import kata.engine.run.process.ProcessRunner;
import kata.engine.run.process.Watchdog;
import kata.engine.run.sandbox.Sandbox;
import kata.engine.run.scratch.ScratchFolder;
import org.jspecify.annotations.Nullable;

/** Runs a Java program in one worker JVM, and hands each run that it cannot imitate exactly to a real process. */
public final class WarmRunner implements Runner {
    /** A run that takes more than a third of its time here could pass the limit in a JVM that starts cold. */
    private static final int SHARE_OF_LIMIT = 3;

    private Program.Java program;
    private final ScratchFolder scratch;
    private ProcessRunner real;
    private Optional<RewrittenClasses> classes;
    private @Nullable WorkerConnection worker;
    private Optional<Object> workerFolder = Optional.empty();

    public WarmRunner(Program.Java program, Sandbox sandbox) {
        this.scratch = new ScratchFolder(sandbox);
        load(program);
    }

    /** Another program with the same libraries takes this one's place. */
    void load(Program.Java next) {
        program = next;
        real = new ProcessRunner(next, scratch);
        classes = RewrittenClasses.of(next);
    }

    void start() {
        try {
            prepare(Invocation.of(List.of()));
        } catch (IOException e) {
            // The first run meets the same fault, and reports it.
            stopWorker();
        }
    }

    @Override
    public Outcome run(Invocation call) {
        ProcessRunner.stopIfInterrupted();
        call.requireSupport();
        if (classes.isEmpty() || needsOwnProcess(call)) {
            return real.run(call);
        }
        try {
            return imitate(call, prepare(call), classes.get());
        } catch (IOException e) {
            // A worker may hold files open that block the scratch folder. A lasting fault shows again in the process.
            stopWorker();
            return real.run(call);
        }
    }

    int handOvers() {
        return real.processesStarted();
    }

    private static boolean needsOwnProcess(Invocation call) {
        return !call.steps().isEmpty()
                || call.sink() != Invocation.StdoutTarget.PIPE
                || !call.folder().isEmpty()
                || call.env().containsKey("HOME")
                || call.namesDevice();
    }

    private WorkerConnection prepare(Invocation call) throws IOException {
        if (!scratch.fill(call.files())
                || !scratch.identity().equals(workerFolder)
                || (worker != null && !worker.child.process.isAlive())) {
            stopWorker();
        }
        if (worker == null) {
            worker = new WorkerConnection(program, scratch);
            workerFolder = scratch.identity();
        }
        return worker;
    }

    private Outcome imitate(Invocation call, WorkerConnection connection, RewrittenClasses loaded) throws IOException {
        Watchdog watchdog = new Watchdog(
                connection.child,
                scratch,
                call,
                Duration.ofSeconds(call.seconds()).dividedBy(SHARE_OF_LIMIT),
                Limits.patience(call));
        WorkerConnection.Reply reply;
        try (watchdog) {
            reply = connection.run(loaded, call, scratch.environment(program, call.env()));
        }
        if (watchdog.verdict().isPresent()) {
            stopWorker();
            if (watchdog.onlyWaited()) {
                return real.confirm(call);
            }
            // What earlier runs left in this JVM counts towards its memory, so only a real process can tell.
            Outcome.Ending limit = watchdog.verdict().get();
            return limit == Outcome.Ending.MEMORY_LIMIT || limit == Outcome.Ending.TIME_LIMIT
                    ? real.run(call)
                    : Outcome.killed(limit);
        }
        if (reply instanceof WorkerConnection.Exited exited) {
            return scratch.outcome(call, Outcome.Ending.EXITED, exited.status(), exited.stdout(), exited.stderr());
        }
        if (!(reply instanceof WorkerConnection.HandedOver)) {
            stopWorker();
        }
        return reply instanceof WorkerConnection.Flooded flooded
                ? Outcome.flooded(scratch.hide(flooded.output()))
                : real.run(call);
    }

    private void stopWorker() {
        if (worker != null) {
            worker.child.close();
            worker = null;
        }
    }

    @Override
    public void close() {
        if (worker != null && program.coverage().isPresent()) {
            worker.child.letFinish();
        }
        stopWorker();
        real.close();
    }
}
