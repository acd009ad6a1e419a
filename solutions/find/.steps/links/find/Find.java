package find;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.util.ArrayList;
import java.util.List;

/** Searches directory trees. */
public class Find {
    public static void main(String[] args) throws IOException {
        if (args.length == 2 && !args[0].startsWith("-") && !args[1].startsWith("-")) {
            locate(args[0], args[1]);
        } else {
            list(args);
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
