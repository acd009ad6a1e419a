package kata.engine.run.process;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import kata.engine.code.CodeLine;
import kata.engine.code.ProgramCode;
import kata.engine.io.KataException;
import kata.engine.os.HostSystem;
import kata.engine.run.Invocation;
import kata.engine.run.Limits;
import kata.engine.run.Outcome;
import kata.engine.run.Program;
import kata.engine.run.Requirements;
import kata.engine.run.Runner;
import kata.engine.run.sandbox.Sandbox;
import kata.engine.run.scratch.ScratchFolder;
import kata.engine.run.trace.TracedProgram;
import kata.harness.data.Text;

/** Starts a real process for each run. This is the ground truth that the warm runner must match. */
public final class ProcessRunner implements Runner {
    private final Program program;
    private final ScratchFolder scratch;
    private final List<String> javaOptions;
    private int started;

    public ProcessRunner(Program program, ScratchFolder scratch) {
        this(program, scratch, List.of());
    }

    private ProcessRunner(Program program, ScratchFolder scratch, List<String> javaOptions) {
        this.javaOptions = javaOptions;
        this.program = program;
        this.scratch = scratch;
    }

    /** Runs in a folder that is kept afterwards. All that the folder held is lost. */
    public static Runner inFolder(Path realFolder, Program program, List<String> javaOptions) {
        return new ProcessRunner(program, new ScratchFolder(realFolder, false, Sandbox.NONE), javaOptions);
    }

    @Override
    public Outcome run(Invocation call) {
        Requirements.HERE.check(call);
        MachineSpeed assumed = MachineSpeed.known();
        Optional<Outcome> first = attempt(call, assumed.patience(call));
        boolean outOfTime =
                first.map(ended -> ended.ending() == Outcome.Ending.TIME_LIMIT).orElse(true);
        boolean slowerThanAssumed = outOfTime && MachineSpeed.measured().isSlow() && !assumed.isSlow();
        Outcome outcome = first.isEmpty() || slowerThanAssumed ? confirm(call) : first.get();
        SandboxProbe.checkBlame(scratch.launch.sandbox, outcome);
        return outcome;
    }

    @Override
    public ProgramCode code() {
        return program.code();
    }

    @Override
    public Optional<CodeLine> trace(Invocation call, List<CodeLine> watched) {
        if (!(program instanceof Program.Java java)) {
            return Optional.empty();
        }
        try (TracedProgram traced = new TracedProgram(java, call, watched)) {
            return traced.stop((copy, again) -> new ProcessRunner(copy, scratch)
                    .attempt(again, MachineSpeed.known().patience(again)));
        }
    }

    public int processesStarted() {
        return started;
    }

    /** Repeats a run that the clock ended. */
    public Outcome confirm(Invocation call) {
        return attempt(call, MachineSpeed.known().lastPatience(call))
                .orElseGet(() -> Outcome.killed(Outcome.Ending.TIME_LIMIT));
    }

    /** Empty if the clock ran out. */
    private Optional<Outcome> attempt(Invocation call, Duration patience) {
        stopIfInterrupted();
        started++;
        try {
            scratch.fill(call.files());
            try (StdinScript script = new StdinScript(call, scratch.work())) {
                return watch(call, script, patience);
            }
        } catch (IOException e) {
            throw new KataException("Cannot run the program: " + e + ". Check the disk and the command.", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new KataException("The run was interrupted.", e);
        }
    }

    private Optional<Outcome> watch(Invocation call, StdinScript script, Duration patience)
            throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(command(call));
        if (call.sink() == Invocation.StdoutTarget.FULL_DISK) {
            builder.redirectOutput(HostSystem.FULL_DISK);
        }
        ProgramProcess child =
                new ProgramProcess(builder, scratch.environment(program, call.env()), scratch, call.folder());
        InputStream output = child.process.getInputStream();
        if (call.sink() == Invocation.StdoutTarget.CLOSED_PIPE) {
            output.close();
            output = InputStream.nullInputStream();
        }
        Watchdog watchdog = new Watchdog(child, scratch, call, patience);
        OutputCapture stdout = new OutputCapture(output, Limits.outputBytes(call), child::kill);
        OutputCapture stderr = new OutputCapture(child.process.getErrorStream(), Limits.STDERR_BYTES, child::kill);
        int status;
        try (child;
                watchdog) {
            inBackground(() -> script.play(child, stdout));
            status = child.process.waitFor();
        }
        if (watchdog.verdict().isPresent()) {
            return watchdog.onlyWaited() ? Optional.empty() : watchdog.verdict().map(Outcome::killed);
        }
        Optional<Text> out = stdout.text();
        Optional<Text> err = stderr.text();
        if (out.isEmpty() || err.isEmpty()) {
            return Optional.empty();
        }
        if (stdout.flooded() || stderr.flooded()) {
            return Optional.of(Outcome.flooded(scratch.hide(stdout.flooded() ? out.get() : err.get())));
        }
        return Optional.of(
                script.stoppedProgram()
                        ? scratch.outcome(call, Outcome.Ending.STOPPED, 0, out.get(), err.get())
                        : scratch.outcome(call, Outcome.Ending.EXITED, status, out.get(), err.get()));
    }

    private List<String> command(Invocation call) {
        List<String> args = call.args().stream().map(scratch::reveal).toList();
        return program instanceof Program.Java java
                ? JavaCommand.of(
                        java,
                        Stream.concat(JavaCommand.options(call, scratch).stream(), javaOptions.stream())
                                .toList(),
                        args,
                        scratch.launch::admit)
                : Stream.concat(
                                ((Program.Executable) program).words().stream().map(scratch.launch::admit),
                                args.stream())
                        .toList();
    }

    public static void stopIfInterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw new KataException("The run was interrupted.");
        }
    }

    static void inBackground(Runnable task) {
        Thread thread = new Thread(task, "kata-stream");
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() {
        scratch.close();
    }
}
