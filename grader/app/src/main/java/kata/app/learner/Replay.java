package kata.app.learner;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import kata.app.console.Console;
import kata.engine.course.Lab;
import kata.engine.expect.Transcript;
import kata.engine.io.Folders;
import kata.engine.io.KataException;
import kata.engine.io.Printable;
import kata.engine.judge.Check;
import kata.engine.judge.Checks;
import kata.engine.judge.Judge;
import kata.engine.judge.JudgingContext;
import kata.engine.run.Invocation;
import kata.engine.run.Outcome;
import kata.engine.run.Program;
import kata.engine.run.Runner;
import kata.engine.run.process.ProcessRunner;
import kata.engine.run.warm.RunnerKind;
import kata.engine.show.ResultScreens;
import kata.engine.show.Style;
import kata.harness.data.Text;

/** Runs one check in a folder that stays, with all of the program's output in view. */
public final class Replay {
    private static final int USUAL_DEBUG_PORT = 5005;
    private static final int DEBUG_SECONDS = 24 * 3600;
    private static final int MOST_LINES = 40;
    private static final long LARGEST_STDIN = 1 << 28;

    private final Lab lab;
    private final Program program;
    private final Path folder;
    private final Style style;

    public Replay(LearnerSession session, Lab lab, Program program, Style style) {
        this.lab = lab;
        this.program = program;
        this.folder = session.stateFolder().resolve("replay").resolve(lab.id());
        this.style = style;
    }

    public void play(Checks checks, Check check, boolean debug) {
        Judge.Verdict verdict;
        try (Runner runner = RunnerKind.WARM.open(program)) {
            verdict = new Judge(checks, runner, JudgingContext.DEFAULT_SEED).verdict(check);
        }
        Invocation call = verdict.run()
                .orElseThrow(() -> new KataException(
                        "That check runs nothing here. " + verdict.result().message()))
                .call();
        String inputs = Transcript.table(Transcript.inputs(call));
        Console.print("$ " + Transcript.command(lab.id(), call) + (inputs.isEmpty() ? "" : "\n" + style.dim(inputs)));
        Outcome outcome = run(call, debug);
        Console.print(stream("standard output", outcome.stdout()) + stream("standard error", outcome.stderr()) + "\n"
                + ending(outcome) + "\n");
        Console.print(
                verdict.result().passed()
                        ? "  " + style.passMark() + " " + check.name()
                        : new ResultScreens(style).check(verdict.result(), ""));
        Console.print("\nThe files are in " + Console.shown(folder.resolve("work")) + ", as the run left them.");
        if (!call.stdin().isEmpty() && call.stdin().size() <= LARGEST_STDIN) {
            Console.print("Its standard input is in " + Console.shown(saveInput(call.stdin())) + ".");
        }
        if (!debug) {
            Console.print("To step through it in a debugger, add --debug.");
        }
    }

    private Outcome run(Invocation call, boolean debug) {
        try {
            Path real = Files.createDirectories(folder.getParent()).toRealPath().resolve(lab.id());
            // A link here would make the runner empty the folder that it points to.
            Folders.delete(real);
            try (Runner runner = ProcessRunner.inFolder(
                    Files.createDirectory(real), program, debug ? List.of(awaitDebugger()) : List.of())) {
                return runner.run(debug ? call.withSeconds(DEBUG_SECONDS) : call);
            }
        } catch (IOException e) {
            throw KataException.cannot("write", folder, e);
        }
    }

    private static String awaitDebugger() throws IOException {
        int port;
        try {
            port = freePort(USUAL_DEBUG_PORT);
        } catch (IOException taken) {
            port = freePort(0);
        }
        Console.print(
                "\nWaiting for a debugger on 127.0.0.1:" + port + ". Set a breakpoint, then attach; Ctrl-C gives up.");
        return "-agentlib:jdwp=transport=dt_socket,server=y,suspend=y,quiet=y,address=127.0.0.1:" + port;
    }

    private static int freePort(int wanted) throws IOException {
        try (ServerSocket socket = new ServerSocket(wanted, 1, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}))) {
            return socket.getLocalPort();
        }
    }

    private Path saveInput(Text input) {
        Path file = folder.resolve("stdin");
        try (InputStream in = input.open()) {
            Files.copy(in, file, StandardCopyOption.REPLACE_EXISTING);
            return file;
        } catch (IOException e) {
            throw KataException.cannot("write", file, e);
        }
    }

    private String stream(String name, Text text) {
        if (text.isEmpty()) {
            return "";
        }
        List<String> lines = List.of(text.toString().split("\n"));
        return "\n" + style.bold(name) + "\n"
                + lines.stream()
                        .limit(MOST_LINES)
                        .map(line -> "  " + Printable.line(line.replace("\t", "    "), 200) + "\n")
                        .collect(joining())
                + (lines.size() > MOST_LINES ? "  ... (" + Printable.size(text.size()) + " in all)\n" : "");
    }

    private static String ending(Outcome outcome) {
        return outcome.ending() == Outcome.Ending.EXITED
                ? "Exit status " + outcome.status() + "."
                : "The program was stopped.";
    }
}
