package touch;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/** Sets the time at which files were last modified, and creates those that are missing. */
public final class Touch {
    /** These exceptions tell their reason by their class alone. */
    private static final Map<Class<?>, String> REASONS = Map.of(
            NoSuchFileException.class, "No such file or directory",
            AccessDeniedException.class, "Permission denied");

    private Touch() {}

    public static void main(String[] args) {
        System.exit(run(args));
    }

    private static int run(String[] args) {
        Options options;
        try {
            options = Options.parse(args);
        } catch (Options.WrongCall e) {
            System.err.println("touch: " + e.getMessage() + "\nUsage: touch [-c] [-r REFERENCE] FILE...");
            return 2;
        }
        FileTime time = FileTime.from(Instant.now());
        if (options.reference().isPresent()) {
            String reference = options.reference().get();
            try {
                time = Files.getLastModifiedTime(pathOf(reference));
            } catch (IOException e) {
                complain("cannot read the time of " + reference, e);
                return 1;
            }
        }
        return touchAll(options.files(), new Stamp(time, options.create()));
    }

    private static int touchAll(List<String> names, Stamp stamp) {
        int status = 0;
        for (String name : names) {
            try {
                stamp.putOn(pathOf(name));
            } catch (IOException e) {
                complain("cannot touch " + name, e);
                status = 1;
            }
        }
        return status;
    }

    /** Path.of alone would take "" for the working directory, and drop the slash that makes "new/" a directory. */
    private static Path pathOf(String name) throws IOException {
        if (name.isEmpty()) {
            throw new NoSuchFileException(name);
        }
        try {
            return Path.of(name.endsWith("/") ? name + "." : name);
        } catch (InvalidPathException e) {
            throw new IOException(e.getReason(), e);
        }
    }

    private static void complain(String what, IOException e) {
        // The other messages read "PATH: REASON", and the path has been said already.
        String reason = String.valueOf(e.getMessage()).replaceFirst("^.*: ", "");
        System.err.println("touch: " + what + ": " + REASONS.getOrDefault(e.getClass(), reason));
    }
}
