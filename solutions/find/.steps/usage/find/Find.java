package find;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.util.ArrayList;
import java.util.List;

/** Searches directory trees. */
public class Find {
    private static final String HELP = """
            Usage: find PATH NAME             say where the files called NAME are
                   find [PATH]... [TEST]...   list all that passes every TEST (default PATH: .)

              -name GLOB                the name fits GLOB
              -type f|d|l               a regular file, a directory or a symbolic link
              -maxdepth N, -mindepth N  at most, or at least, N levels below PATH
              --help                    show this text
            """;

    public static void main(String[] args) {
        try {
            if (args.length == 1 && args[0].equals("--help")) {
                Output.print(HELP);
            } else if (args.length == 2 && !args[0].startsWith("-") && !args[1].startsWith("-")) {
                locate(args[0], args[1]);
            } else {
                list(args);
            }
        } catch (IllegalArgumentException e) {
            Output.complain("find: " + e.getMessage() + "\nTry 'find --help'.");
            System.exit(2);
        }
        System.exit(Output.status());
    }

    /** The standard form. */
    private static void list(String[] args) {
        Query query = new Query(args);
        Walker walker = new Walker(query.maxDepth, entry -> {
            if (entry.depth() >= query.minDepth && query.wanted.test(entry)) {
                Output.print(entry.shown() + "\n");
            }
        });
        for (String start : query.starts) {
            walker.walk(start);
        }
    }

    /** The xv6 form. */
    private static void locate(String start, String name) {
        List<Entry> found = new ArrayList<>();
        Walker walker = new Walker(Long.MAX_VALUE, entry -> {
            if (entry.name().equals(name) && !Files.isDirectory(entry.path(), LinkOption.NOFOLLOW_LINKS)) {
                Output.print("Path to your file: " + entry.shown() + "\n");
                found.add(entry);
            }
        });
        walker.walk(start);
        if (found.isEmpty()) {
            Output.complain("File not found.");
        }
    }
}
