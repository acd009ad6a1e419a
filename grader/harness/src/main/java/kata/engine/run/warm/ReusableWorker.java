package kata.engine.run.warm;

import static java.util.Objects.requireNonNull;

import java.util.List;
import kata.engine.run.Library;
import kata.engine.run.Program;
import kata.engine.run.Runner;
import kata.engine.run.sandbox.Sandbox;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a worker from one program to the next, so that a save, a seeded bug or a further lab finds it warm. All of
 * those programs must be one person's: a worker that ran one student's code never serves another.
 */
public final class ReusableWorker implements AutoCloseable {
    private final Sandbox sandbox;
    private @Nullable WarmRunner runner;
    private List<Library> libraries = List.of();

    public ReusableWorker() {
        this(Sandbox.NONE);
    }

    public ReusableWorker(Sandbox sandbox) {
        this.sandbox = sandbox;
    }

    /** Starts the worker, so that it is ready by the time the program has been compiled. */
    public void prepare(List<Library> wanted) {
        runnerFor(wanted).start();
    }

    /** The runner serves until the next is opened. */
    public Runner open(Program program) {
        Program.Java java = (Program.Java) program;
        WarmRunner warm = runnerFor(java.libraries());
        warm.load(java);
        return keptOpen(warm);
    }

    /** A runner of the program that the other worker opened last. */
    public Runner openSameAs(ReusableWorker other) {
        WarmRunner warm = runnerFor(other.libraries);
        warm.loadFrom(requireNonNull(other.runner));
        return keptOpen(warm);
    }

    /** The worker stays for the next program. */
    private static Runner keptOpen(WarmRunner warm) {
        return warm.answering(warm, () -> {});
    }

    private WarmRunner runnerFor(List<Library> wanted) {
        if (runner == null || !libraries.equals(wanted)) {
            close();
            libraries = wanted;
            runner = new WarmRunner(wanted, sandbox);
        }
        return runner;
    }

    @Override
    public void close() {
        if (runner != null) {
            runner.close();
            runner = null;
        }
    }
}
