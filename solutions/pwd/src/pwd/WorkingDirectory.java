package pwd;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** The two names of the directory in which this program runs. */
final class WorkingDirectory {
    private static final Path HERE = Path.of(".");

    private WorkingDirectory() {}

    /** The path without symbolic links. */
    static String physical() throws IOException {
        return HERE.toRealPath().toString();
    }

    /** The path by which the shell came here, if that can be trusted; else the physical one. */
    static String logical() throws IOException {
        String claimed = System.getenv().getOrDefault("PWD", "");
        return isTrustworthy(claimed) ? claimed : physical();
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
