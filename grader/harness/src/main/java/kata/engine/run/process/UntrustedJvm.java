package kata.engine.run.process;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import kata.engine.io.KataException;
import kata.engine.run.Invocation;
import kata.engine.run.Program;
import kata.engine.run.sandbox.Sandbox;
import kata.engine.run.scratch.ScratchFolder;
import kata.harness.data.Tree;

/** A JVM that holds untrusted code and talks to the judge on its standard streams. It has a program's limits. */
public final class UntrustedJvm implements AutoCloseable {
    /** One turn of the talk. */
    public interface Conversation<T> {
        T run(DataOutputStream toJvm, DataInputStream fromJvm) throws IOException;
    }

    /** The JVM is gone, or no longer makes sense. The message completes "The test ...". */
    public static final class JvmLost extends Exception {
        private static final long serialVersionUID = 1;

        JvmLost(String message) {
            super(message);
        }
    }

    private final ScratchFolder scratch;
    private final ProgramProcess child;
    private final DataOutputStream toJvm;
    private final DataInputStream fromJvm;
    private final boolean measured;

    /** Starts {@code main}, which is on the class path, with the paths of {@code classes} and the program's classes. */
    public UntrustedJvm(List<Path> classPath, Class<?> main, Path classes, Program.Java program, Sandbox sandbox) {
        scratch = new ScratchFolder(sandbox);
        measured = program.coverage().isPresent();
        try {
            scratch.fill(Tree.EMPTY);
            List<String> command = new ArrayList<>(JavaCommand.of(
                    program,
                    JavaCommand.options(Invocation.of(List.of()), scratch),
                    classPath,
                    main.getName(),
                    scratch.launch::admit));
            command.addAll(List.of(
                    scratch.launch.admit(classes).toString(),
                    scratch.launch.admit(program.classes()).toString()));
            Map<String, String> env = scratch.environment(program, Map.of());
            child = new ProgramProcess(
                    new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD), env, scratch, "");
        } catch (IOException e) {
            scratch.close();
            throw new KataException("Cannot start Java: " + e + ". Check the disk and the JDK.", e);
        }
        toJvm = new DataOutputStream(child.process.getOutputStream());
        fromJvm = new DataInputStream(child.process.getInputStream());
    }

    /**
     * Has one exchange, under the limits of one run.
     *
     * @param seconds of processor time
     */
    public <T> T within(int seconds, Conversation<T> exchange) throws JvmLost {
        Invocation limits = Invocation.of(List.of()).withSeconds(seconds);
        Watchdog watchdog =
                new Watchdog(child, scratch, limits, MachineSpeed.measured().lastPatience(limits));
        try (watchdog) {
            return exchange.run(toJvm, fromJvm);
        } catch (IOException e) {
            throw new JvmLost(watchdog.verdict()
                    .map(limit -> "passed the "
                            + limit.name().toLowerCase(Locale.ROOT).replace('_', ' ') + ", and was stopped.")
                    .orElse("ended its JVM. Does it reach System.exit? Test such a path with Tool.run."));
        }
    }

    /** Whether the code in it has left anything in its folders. */
    public boolean hasLeftFiles() {
        return Stream.of(scratch.work(), scratch.home())
                .map(folder -> folder.toFile().list())
                .anyMatch(names -> names == null || names.length > 0);
    }

    @Override
    public void close() {
        if (measured) {
            child.letFinish();
        }
        child.close();
        scratch.close();
    }
}
