package pwd;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** Prints the working directory. */
public class Pwd {
    private static final Path HERE = Path.of(".");

    private static final String HELP = """
            Usage: pwd [-L | -P]
            Print the absolute path of the working directory.

              -L         use PWD, links and all, if it can be trusted
              -P         resolve every symbolic link (the default)
              --help     show this text
              --version  show the version
            """;

    public static void main(String[] args) {
        // System.out would hide a failed write, such as to a full disk. This stream throws.
        OutputStream out = new FileOutputStream(FileDescriptor.out);
        try {
            out.write(answer(args).getBytes(UTF_8));
        } catch (IOException e) {
            // A closed pipe only means that the reader has seen enough.
            if (!String.valueOf(e.getMessage()).contains("pipe")) {
                System.err.println("pwd: " + e.getMessage());
                System.exit(1);
            }
        }
    }

    private static String answer(String[] args) throws IOException {
        boolean logical = false;
        for (String arg : args) {
            if (arg.matches("-[LP]+")) {
                // Each flag overrules all before it, so only the last letter counts.
                logical = arg.endsWith("L");
            } else if (arg.equals("--help")) {
                return HELP;
            } else if (arg.equals("--version")) {
                return "pwd 1.2.3\n";
            } else {
                System.err.println("pwd: unknown argument " + arg + "\nTry 'pwd --help'.");
                System.exit(2);
            }
        }
        return directory(logical) + "\n";
    }

    private static String directory(boolean logical) throws IOException {
        String claimed = System.getenv("PWD");
        if (logical && claimed != null && isTrustworthy(claimed)) {
            return claimed;
        }
        return HERE.toRealPath().toString();
    }

    private static boolean isTrustworthy(String claimed) {
        try {
            Path path = Path.of(claimed);
            return path.isAbsolute() && !hasDots(path) && Files.isSameFile(path, HERE);
        } catch (IOException | InvalidPathException e) {
            // A path that leads nowhere does not lead here.
            return false;
        }
    }

    /** Looks at whole names, as ".git" and "a..b" are ordinary ones. */
    private static boolean hasDots(Path path) {
        for (Path name : path) {
            if (name.toString().equals(".") || name.toString().equals("..")) {
                return true;
            }
        }
        return false;
    }
}
