package kata.engine.maven;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import kata.engine.course.Course;
import kata.engine.io.KataException;

/**
 * Runs inside Maven before the tests, and prints the learner's {@link ProgressSummary} when Maven exits. Nothing else can have
 * the last word: after a failed test Maven runs no further plugin, and ends with advice of its own.
 */
public final class Epilogue {
    private Epilogue() {}

    /** The arguments are the course's folder and the file that the tests write the standing to. */
    public static void main(String[] args) throws IOException {
        Path standing = Path.of(args[1]);
        Files.deleteIfExists(standing);
        // The thread belongs to Maven's own group, as the plugin's is gone by then.
        ThreadGroup maven = Thread.currentThread().getThreadGroup().getParent();
        Runtime.getRuntime().addShutdownHook(new Thread(maven, () -> print(standing)));

        String chosen = System.getProperty("lab");
        try {
            if (chosen != null) {
                Course.read(Path.of(args[0])).lab(chosen);
            }
        } catch (KataException e) {
            Files.writeString(standing, String.valueOf(e.getMessage()));
            throw e;
        }
    }

    private static void print(Path standing) {
        try {
            System.out.println("\n" + Files.readString(standing));
        } catch (IOException noLabWasTested) {
            System.out.flush();
        }
    }
}
