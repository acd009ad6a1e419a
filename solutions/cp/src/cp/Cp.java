package cp;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;

/** Copies files. This class works out where each source goes. */
public class Cp {
    private static final String HELP = """
            Usage: cp [OPTION]... SOURCE... DEST
              -r, -R  copy directories with all that is in them, and links as links
              -p      keep each file's mode and time
              -n      leave existing files alone
              -v      say what is copied
              --help  show this text
            """;

    public static void main(String[] args) {
        Copier copier = new Copier();
        try {
            copyAll(readArguments(args, copier), copier);
        } catch (IllegalArgumentException e) {
            System.err.println("cp: " + e.getMessage() + "\nTry 'cp --help'.");
            System.exit(2);
        }
        System.exit(copier.status());
    }

    /** Sets the copier's options, and returns the names. */
    private static List<String> readArguments(String[] args, Copier copier) {
        List<String> names = new ArrayList<>();
        boolean optionsEnded = false;
        for (String arg : args) {
            if (optionsEnded || !arg.startsWith("-") || arg.equals("-")) {
                names.add(arg);
            } else if (arg.equals("--")) {
                optionsEnded = true;
            } else if (arg.equals("--help")) {
                Output.print(HELP);
                System.exit(0);
            } else if (arg.matches("-[rRpnv]+")) {
                copier.recursive |= arg.contains("r") || arg.contains("R");
                copier.preserve |= arg.contains("p");
                copier.noClobber |= arg.contains("n");
                copier.verbose |= arg.contains("v");
            } else {
                throw new IllegalArgumentException("unknown option " + arg);
            }
        }
        // Java would take an empty name for the working directory.
        if (names.size() < 2 || names.contains("")) {
            throw new IllegalArgumentException("a source and a destination are needed, and no name may be empty");
        }
        return names;
    }

    private static void copyAll(List<String> names, Copier copier) {
        List<String> sources = names.subList(0, names.size() - 1);
        String dest = names.get(names.size() - 1);
        if (Files.isDirectory(Path.of(dest))) {
            // The set drops a name that is given twice.
            for (String name : new LinkedHashSet<>(sources)) {
                copier.copy(sourceOf(name), targetIn(dest, name));
            }
        } else if (sources.size() > 1 || (dest.endsWith("/") && !Files.isDirectory(Path.of(sources.get(0))))) {
            copier.fail(dest + ": Not a directory");
        } else {
            copier.copy(sourceOf(sources.get(0)), Path.of(dest));
        }
    }

    /** With a final slash, a link stands for the directory behind it. Path drops that slash, but keeps "/.". */
    private static Path sourceOf(String name) {
        Path path = Path.of(name);
        return name.endsWith("/") && Files.isSymbolicLink(path) ? path.resolve(".") : path;
    }

    private static Path targetIn(String directory, String source) {
        String lastName = new File(source).getName();
        // The name .. would lead out of the directory.
        return Path.of(directory, lastName.equals("..") ? "." : lastName);
    }
}
