package minigrep;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;

/** Prints the lines that contain a text. */
public class Minigrep {
    /** What the user asked for. */
    record Config(String query, String file) {
        static Config parse(String[] args) {
            if (args.length < 2) {
                throw new IllegalArgumentException("not enough arguments");
            }
            return new Config(args[0], args[1]);
        }
    }

    // Keep main thin. Let it return on success: System.exit would also end a unit test that calls it.
    public static void main(String[] args) {
        try {
            Config config = Config.parse(args);
            if (!searchFile(config)) {
                System.exit(1);
            }
        } catch (IllegalArgumentException e) {
            System.err.println("Problem parsing arguments: " + e.getMessage());
            System.exit(1);
        }
    }

    /** Returns whether the file could be read. */
    private static boolean searchFile(Config config) {
        String name = config.file();
        try (InputStream in = new FileInputStream(name)) {
            List<String> lines = new String(in.readAllBytes(), UTF_8).lines().toList();
            for (String line : search(config.query(), lines)) {
                System.out.println(line);
            }
            return true;
        } catch (IOException e) {
            report(name, e);
            return false;
        }
    }

    private static void report(String name, Throwable problem) {
        // Only a FileNotFoundException has the file's name in its message.
        String cause = problem instanceof FileNotFoundException ? problem.getMessage() : name + " (" + problem + ")";
        System.err.println("Application error: " + cause);
    }

    static List<String> search(String query, List<String> lines) {
        List<String> found = new ArrayList<>();
        for (String line : lines) {
            if (line.contains(query)) {
                found.add(line);
            }
        }
        return found;
    }
}
