package kata.engine.run;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import kata.engine.io.KataException;
import kata.harness.data.Tree;

/** A JVM that holds untrusted code and talks to the judge on its standard streams. It has a program's limits. */
public final class Guest implements AutoCloseable {
    /** One turn of the talk. */
    public interface Exchange<T> {
        T run(DataOutputStream toGuest, DataInputStream fromGuest) throws IOException;
    }

    /** The guest is gone, or no longer makes sense. The message completes "The test ...". */
    public static final class Lost extends Exception {
        private static final long serialVersionUID = 1;

        Lost(String message) {
            super(message);
        }
    }

    private final Scratch scratch;
    private final Child child;
    private final DataOutputStream toGuest;
    private final DataInputStream fromGuest;
    private final boolean measured;

    /** Starts {@code main}, which is on the class path, with the paths of {@code classes} and the program's classes. */
    public Guest(List<Path> classPath, Class<?> main, Path classes, Program.Java program, Sandbox sandbox) {
        scratch = new Scratch(sandbox);
        measured = program.coverage().isPresent();
        try {
            scratch.fill(Tree.EMPTY);
            List<String> command = new ArrayList<>(JavaCommand.of(
                    program,
                    JavaCommand.options(Invocation.of(List.of()), scratch),
                    classPath,
                    main.getName(),
                    scratch.cell::admit));
            command.addAll(List.of(
                    scratch.cell.admit(classes).toString(),
                    scratch.cell.admit(program.classes()).toString()));
            Map<String, String> env = scratch.environment(program, Map.of());
            child = new Child(
                    new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD), env, scratch, "");
        } catch (IOException e) {
            scratch.close();
            throw new KataException("Cannot start Java: " + e + ". Check the disk and the JDK.", e);
        }
        toGuest = new DataOutputStream(child.process.getOutputStream());
        fromGuest = new DataInputStream(child.process.getInputStream());
    }

    /**
     * Has one exchange, under the limits of one run.
     *
     * @param seconds of processor time
     */
    public <T> T within(int seconds, Exchange<T> exchange) throws Lost {
        Invocation limits = Invocation.of(List.of()).withSeconds(seconds);
        Watchdog watchdog = new Watchdog(child, scratch, limits, Limits.lastPatience(limits));
        try (watchdog) {
            return exchange.run(toGuest, fromGuest);
        } catch (IOException e) {
            throw new Lost(watchdog.verdict()
                    .map(limit -> "passed the "
                            + limit.name().toLowerCase(Locale.ROOT).replace('_', ' ') + ", and was stopped.")
                    .orElse("ended its JVM. Does it reach System.exit? Test such a path with Tool.run."));
        }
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
