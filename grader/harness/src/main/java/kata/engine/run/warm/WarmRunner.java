package kata.engine.run.warm;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import kata.engine.code.CodeLine;
import kata.engine.code.ProgramCode;
import kata.engine.os.HostSystem;
import kata.engine.run.Invocation;
import kata.engine.run.Library;
import kata.engine.run.Outcome;
import kata.engine.run.Program;
import kata.engine.run.Requirements;
import kata.engine.run.Runner;
import kata.engine.run.process.MachineSpeed;
import kata.engine.run.process.ProcessRunner;
import kata.engine.run.process.Watchdog;
import kata.engine.run.sandbox.Sandbox;
import kata.engine.run.scratch.ScratchFolder;
import kata.harness.data.Tree;
import org.jspecify.annotations.Nullable;

/** Runs a Java program in one worker JVM, and hands each run that it cannot imitate exactly to a real process. */
public final class WarmRunner implements Runner {
    /** A run that takes more than a third of its time here could pass the limit in a JVM that starts cold. */
    private static final int SHARE_OF_LIMIT = 3;

    /** A program that has run out of time once will likely do so again, and the worker's try is then lost time. */
    private static final int SHARE_AFTER_TIME_OUT = 12;

    private Program.Java program;
    private final ScratchFolder scratch;
    private ProcessRunner real;
    private Optional<RewrittenClasses> classes;
    private @Nullable RewrittenClasses watchingLoops;
    private @Nullable WorkerConnection worker;
    private Optional<Object> workerFolder = Optional.empty();
    private boolean leavesFilesOpen;

    public WarmRunner(Program.Java program, Sandbox sandbox) {
        this.scratch = new ScratchFolder(sandbox);
        load(program, RewrittenClasses.of(program));
    }

    /** Without a program, until one is loaded. */
    WarmRunner(List<Library> libraries, Sandbox sandbox) {
        this.scratch = new ScratchFolder(sandbox);
        load(new Program.Java(scratch.work(), "", libraries, Optional.empty()), Optional.empty());
    }

    /** Another program with the same libraries takes this one's place. */
    void load(Program.Java next) {
        load(next, RewrittenClasses.of(next));
    }

    void loadFrom(WarmRunner other) {
        load(other.program, other.classes);
    }

    private void load(Program.Java next, Optional<RewrittenClasses> rewritten) {
        program = next;
        real = new ProcessRunner(next, scratch);
        classes = rewritten;
        watchingLoops = null;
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
        Requirements.HERE.check(call);
        if (classes.isEmpty() || needsOwnProcess(call)) {
            return handOver(call);
        }
        try {
            Outcome outcome = imitate(call, prepare(call), classes.get());
            if (outcome.ending() == Outcome.Ending.TIME_LIMIT) {
                startWatchingLoops(call);
            }
            return outcome;
        } catch (IOException e) {
            // A lasting fault shows again in the process.
            stopWorker();
            return real.run(call);
        }
    }

    @Override
    public ProgramCode code() {
        return program.code();
    }

    @Override
    public Optional<CodeLine> trace(Invocation call, List<CodeLine> watched) {
        releaseFolder();
        return real.trace(call, watched);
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
        if (!refill(call.files())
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

    /** On Windows, a file that the last run left open cannot be deleted. Returns whether the worker's folder was kept. */
    private boolean refill(Tree files) throws IOException {
        if (worker == null) {
            return scratch.fill(files);
        }
        try {
            if (leavesFilesOpen) {
                worker.closeFiles();
            }
            return scratch.fill(files);
        } catch (IOException heldByWorker) {
            ProcessRunner.stopIfInterrupted();
            leavesFilesOpen = true;
            stopWorker();
            return scratch.fill(files);
        }
    }

    private Outcome handOver(Invocation call) {
        releaseFolder();
        return real.run(call);
    }

    /** The process shares the scratch folder, and must be able to empty it. */
    private void releaseFolder() {
        try {
            if (worker != null && !HostSystem.POSIX) {
                refill(Tree.EMPTY);
            }
        } catch (IOException showsAgainInTheProcess) {
            stopWorker();
        }
    }

    /** False if nothing changes by that. A heavy run may just be slow. */
    private boolean startWatchingLoops(Invocation call) {
        if (watchingLoops != null || call.isHeavy()) {
            return false;
        }
        watchingLoops = classes.map(RewrittenClasses::watchingLoops).orElse(null);
        return true;
    }

    private Outcome imitate(Invocation call, WorkerConnection connection, RewrittenClasses plain) throws IOException {
        connection.awaitStart();
        RewrittenClasses watched = call.isHeavy() ? null : watchingLoops;
        MachineSpeed speed = MachineSpeed.known();
        Duration share = speed.limit(call).dividedBy(watched == null ? SHARE_OF_LIMIT : SHARE_AFTER_TIME_OUT);
        Watchdog watchdog = new Watchdog(
                connection.child,
                scratch,
                call,
                connection.isCold() ? share.plus(speed.startTime()) : share,
                speed.patience(call));
        WorkerConnection.Reply reply;
        try (watchdog) {
            reply = connection.run(watched == null ? plain : watched, call, scratch.environment(program, call.env()));
        }
        if (watchdog.verdict().isEmpty()) {
            return outcomeOf(call, reply);
        }
        stopWorker();
        Outcome.Ending limit = watchdog.verdict().get();
        if (limit == Outcome.Ending.TIME_LIMIT) {
            MachineSpeed.measured();
            if (watchdog.onlyWaited()) {
                return real.confirm(call);
            }
            return startWatchingLoops(call) ? run(call) : real.run(call);
        }
        // What earlier runs left in this JVM counts towards its memory and threads, so only a real process can tell.
        return limit == Outcome.Ending.DISK_LIMIT ? Outcome.killed(limit) : real.run(call);
    }

    private Outcome outcomeOf(Invocation call, WorkerConnection.Reply reply) throws IOException {
        if (reply instanceof WorkerConnection.Exited exited) {
            return scratch.outcome(call, Outcome.Ending.EXITED, exited.status(), exited.stdout(), exited.stderr());
        }
        if (reply instanceof WorkerConnection.Endless) {
            return Outcome.killed(scratch.overflows(call) ? Outcome.Ending.DISK_LIMIT : Outcome.Ending.TIME_LIMIT);
        }
        if (reply instanceof WorkerConnection.LeftRunning) {
            // A new worker for each run would be slower than a process.
            classes = Optional.empty();
        }
        if (!(reply instanceof WorkerConnection.HandedOver)) {
            stopWorker();
        }
        return reply instanceof WorkerConnection.Flooded flooded
                ? Outcome.flooded(scratch.hide(flooded.output()))
                : handOver(call);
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
