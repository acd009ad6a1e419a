package minigrep;

import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;

/** Prints the lines that contain a text. */
public class Minigrep {
    // Keep main thin. Let it return on success: System.exit would also end a unit test that calls it.
    public static void main(String[] args) {
        try {
            Config config = Config.parse(args);
            Search search = new Search(config);
            boolean allRead = true;
            for (String name : config.files) {
                allRead &= searchFile(search, name, config.files.size() > 1 ? name : "");
            }
            if (!allRead) {
                System.exit(1);
            }
        } catch (IllegalArgumentException e) {
            System.err.println("Problem parsing arguments: " + e.getMessage());
            System.exit(1);
        }
    }

    /** Returns whether the file could be read. */
    private static boolean searchFile(Search search, String name, String label) {
        try {
            if (name.equals("-")) {
                search.printMatches(System.in, label);
            } else {
                try (InputStream in = new FileInputStream(name)) {
                    search.printMatches(in, label);
                }
            }
            return true;
        } catch (IOException | OutOfMemoryError e) {
            // A single line can still be too long for the heap.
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
