package pwd;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Prints the working directory. */
public final class Pwd {
    private static final String HELP = """
            Usage: pwd [-L | -P]
            Print the absolute path of the working directory.

              -L         use PWD, links and all, if it can be trusted
              -P         resolve every symbolic link (the default)
              --help     show this text
              --version  show the version
            """;

    /** The command line makes no sense. */
    private static final class WrongCall extends Exception {
        private static final long serialVersionUID = 1;

        WrongCall(String message) {
            super(message);
        }
    }

    private Pwd() {}

    public static void main(String[] args) {
        System.exit(run(args));
    }

    private static int run(String[] args) {
        // System.out would hide a failed write, such as to a full disk. This stream throws.
        OutputStream out = new FileOutputStream(FileDescriptor.out);
        try {
            out.write(answer(args).getBytes(UTF_8));
            return 0;
        } catch (WrongCall e) {
            System.err.println("pwd: " + e.getMessage() + "\nTry 'pwd --help'.");
            return 2;
        } catch (IOException e) {
            // A closed pipe only means that the reader has seen enough.
            if (String.valueOf(e.getMessage()).contains("pipe")) {
                return 0;
            }
            System.err.println("pwd: " + e.getMessage());
            return 1;
        }
    }

    private static String answer(String[] args) throws WrongCall, IOException {
        boolean logical = false;
        for (String arg : args) {
            if (arg.equals("--help")) {
                return HELP;
            }
            if (arg.equals("--version")) {
                return "pwd 1.2.3\n";
            }
            if (!arg.matches("-[LP]+")) {
                throw new WrongCall("unknown argument " + arg);
            }
            // Each flag overrules all before it, so only the last letter counts.
            logical = arg.endsWith("L");
        }
        return (logical ? WorkingDirectory.logical() : WorkingDirectory.physical()) + "\n";
    }
}
