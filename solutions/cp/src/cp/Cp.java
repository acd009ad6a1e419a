package cp;

import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;

/** Copies files and directories. */
public final class Cp {
    private static final String HELP = """
            Usage: cp [OPTION]... SOURCE DEST
               or: cp [OPTION]... SOURCE... DIRECTORY
            Copy SOURCE to DEST, or each SOURCE into DIRECTORY.

              -r, -R  copy directories with all that is in them, and links as links
              -p      keep each file's mode and times
              -n      leave existing files alone
              -v      say what is copied
              --help  show this text
              --      take all later arguments for names
            """;

    private Cp() {}

    public static void main(String[] args) {
        System.exit(run(args));
    }

    private static int run(String[] args) {
        Report report = new Report();
        try {
            Options options = Options.parse(args);
            if (options.has(Flag.HELP)) {
                report.print(HELP);
            } else {
                new Operands(options, report).copyAll();
            }
            return report.status();
        } catch (Options.WrongCall | InvalidPathException e) {
            report.complain(e.getMessage() + "\nTry 'cp --help'.");
            return 2;
        } catch (UncheckedIOException e) {
            // A closed pipe deserves no message. The status still tells a script that the work is unfinished.
            String reason = String.valueOf(e.getCause().getMessage());
            if (!reason.contains("pipe")) {
                report.complain("standard output: " + reason);
            }
            return 1;
        }
    }
}
