package minigrep;

import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;

/** Prints the lines that contain a text. */
public class Minigrep {
    /** What the user asked for. */
    record Config(String query, String file, boolean ignoreCase) {
        static Config parse(String[] args) {
            if (args.length < 2) {
                throw new IllegalArgumentException("not enough arguments");
            }
            boolean ignoreCase = System.getenv("IGNORE_CASE") != null || System.getenv("CASE_INSENSITIVE") != null;
            return new Config(args[0], args[1], ignoreCase);
        }
    }

    // Keep main thin. Let it return on success: System.exit would also end a unit test that calls it.
    public static void main(String[] args) {
        try {
            Config config = Config.parse(args);
            if (!searchFile(new Search(config), config.file())) {
                System.exit(1);
            }
        } catch (IllegalArgumentException e) {
            System.err.println("Problem parsing arguments: " + e.getMessage());
            System.exit(1);
        }
    }

    /** Returns whether the file could be read. */
    private static boolean searchFile(Search search, String name) {
        try (InputStream in = new FileInputStream(name)) {
            search.printMatches(in);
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
}
