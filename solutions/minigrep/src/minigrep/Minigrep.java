package minigrep;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Prints the lines that contain a text. */
public class Minigrep {
    // Keep main thin. Let it return on success: System.exit would also end a unit test that calls it.
    public static void main(String[] args) {
        try {
            Config config = Config.parse(args);
            if (!searchAll(config, new Search(config), config.files, config.files.size() > 1)) {
                System.exit(1);
            }
        } catch (IllegalArgumentException e) {
            System.err.println("Problem parsing arguments: " + e.getMessage());
            System.exit(1);
        }
    }

    /** Returns whether everything could be read. */
    private static boolean searchAll(Config config, Search search, List<String> names, boolean labelled) {
        boolean allRead = true;
        for (String name : names) {
            allRead &= searchOne(config, search, name, labelled ? name : "");
        }
        return allRead;
    }

    /** Returns whether the file, or all of the folder, could be read. */
    private static boolean searchOne(Config config, Search search, String name, String label) {
        try {
            if (name.equals("-")) {
                search.printMatches(System.in, label);
            } else if (config.recursive && new File(name).isDirectory()) {
                return searchAll(config, search, entriesOf(Path.of(name)), true);
            } else {
                try (InputStream in = new FileInputStream(name)) {
                    search.printMatches(in, label);
                }
            }
            return true;
        } catch (IOException | OutOfMemoryError | StackOverflowError e) {
            // A single line can still be too long for the heap, or for the stack that a pattern needs.
            report(name, e);
            return false;
        }
    }

    private static List<String> entriesOf(Path folder) throws IOException {
        List<String> names = new ArrayList<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            for (Path entry : entries) {
                // A link could lead in a circle, and a device or a named pipe might never end.
                if (Files.isRegularFile(entry, NOFOLLOW_LINKS) || Files.isDirectory(entry, NOFOLLOW_LINKS)) {
                    names.add(entry.toString());
                }
            }
        }
        // A folder has no order of its own. Sorted, the output is the same on every run.
        Collections.sort(names);
        return names;
    }

    private static void report(String name, Throwable problem) {
        // Only a FileNotFoundException has the file's name in its message.
        String cause = problem instanceof FileNotFoundException ? problem.getMessage() : name + " (" + problem + ")";
        System.err.println("Application error: " + cause);
    }
}
