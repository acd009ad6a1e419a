package minigrep;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import minigrep.Config.Flag;

/** Opens each input for the searcher. One that fails is reported, and the rest are still searched. */
final class Inputs {
    private final Config config;
    private final Searcher searcher;
    private boolean allRead = true;

    Inputs(Config config, Searcher searcher) {
        this.config = config;
        this.searcher = searcher;
    }

    /** Returns whether every input could be read. */
    boolean searchAll() {
        for (String name : config.files()) {
            search(name, config.files().size() > 1);
        }
        return allRead;
    }

    private void search(String name, boolean labelled) {
        Optional<String> label = labelled ? Optional.of(name) : Optional.empty();
        try {
            if (name.equals("-")) {
                searcher.search(System.in, label);
            } else if (config.has(Flag.RECURSIVE) && new File(name).isDirectory()) {
                entriesOf(Path.of(name)).forEach(entry -> search(entry.toString(), true));
            } else {
                try (InputStream in = new FileInputStream(name)) {
                    searcher.search(in, label);
                }
            }
        } catch (FileNotFoundException e) {
            // This message has both the name and the reason.
            report(e.getMessage());
        } catch (IOException | UncheckedIOException e) {
            report(name + " (" + e + ")");
        } catch (OutOfMemoryError | StackOverflowError e) {
            // A line has to fit in memory, and some patterns use the stack for each character that they match.
            report(name + " (Line or context too long)");
        }
    }

    /** Only files and folders: a link could lead in a circle, and a device or a named pipe might never end. */
    private static List<Path> entriesOf(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(path ->
                            Files.isRegularFile(path, NOFOLLOW_LINKS) || Files.isDirectory(path, NOFOLLOW_LINKS))
                    .sorted()
                    .toList();
        }
    }

    private void report(String problem) {
        System.err.println("Application error: " + problem);
        allRead = false;
    }
}
