package pwd;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** Prints the working directory. */
public class Pwd {
    private static final Path HERE = Path.of(".");

    public static void main(String[] args) throws IOException {
        boolean logical = false;
        for (String arg : args) {
            if (arg.matches("-[LP]+")) {
                // Each flag overrules all before it, so only the last letter counts.
                logical = arg.endsWith("L");
            }
        }
        System.out.println(directory(logical));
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
