package find;

import java.io.UncheckedIOException;
import java.util.List;

/** Searches directory trees. {@link Parser} reads the call, {@link Walker} visits, and {@link Output} writes. */
public final class Find {
    private static final String HELP = """
            Usage: find PATH NAME             say where the files called NAME are
                   find [PATH]... [TEST]...   list all that passes every TEST (default PATH: .)

              -name GLOB, -iname GLOB   the name fits GLOB; -iname ignores case
              -type f|d|l               a regular file, a directory or a symbolic link
              -maxdepth N, -mindepth N  at most, or at least, N levels below PATH
              -empty                    an empty file or directory
              -size [+|-]N[c|b|k|M|G]   more than, less than or exactly N units, rounded up
              -print0                   end each path with NUL, not with a newline
              ! A, A -o B, ( A )        not, or, grouping
              --help                    show this text""";

    private final Output output = new Output();
    private boolean found;

    private Find() {}

    public static void main(String[] args) {
        System.exit(new Find().run(List.of(args)));
    }

    private int run(List<String> args) {
        try {
            if (args.equals(List.of("--help"))) {
                output.print(HELP, '\n');
            } else if (args.size() == 2 && args.stream().noneMatch(arg -> arg.startsWith("-"))) {
                locate(args.get(0), args.get(1));
            } else {
                list(Parser.parse(args, output));
            }
            output.flush();
        } catch (UsageException e) {
            output.complain("find: " + e.getMessage() + "\nTry 'find --help'.");
            return 2;
        } catch (UncheckedIOException e) {
            // A closed pipe only means that the reader has seen enough.
            String reason = String.valueOf(e.getCause().getMessage());
            if (!reason.contains("pipe")) {
                output.complain("find: cannot write: " + reason);
            }
        }
        return output.hasComplained() ? 1 : 0;
    }

    /** The xv6 form. */
    private void locate(String start, String name) {
        Walker.Visitor announce = entry -> {
            if (!entry.attributes().isDirectory() && entry.name().equals(name)) {
                output.print("Path to your file: " + entry.spelling(), '\n');
                found = true;
            }
        };
        new Walker(Long.MAX_VALUE, announce, output).walk(start);
        if (!found) {
            output.complain("File not found.");
        }
    }

    /** The standard form. */
    private void list(Query query) {
        Walker.Visitor test = entry -> {
            if (entry.depth() >= query.minDepth()) {
                query.condition().holdsFor(entry);
            }
        };
        Walker walker = new Walker(query.maxDepth(), test, output);
        for (String start : query.starts()) {
            walker.walk(start);
        }
    }
}
