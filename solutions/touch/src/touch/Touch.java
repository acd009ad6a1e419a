package touch;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Instant;

/** Creates files and sets the time at which they were last modified. */
public class Touch {
    public static void main(String[] args) {
        Options options = new Options(args);
        FileTime time = FileTime.from(Instant.now());
        if (options.reference != null) {
            try {
                time = Files.getLastModifiedTime(pathOf(options.reference));
            } catch (IOException | InvalidPathException e) {
                System.err.println("touch: cannot read the time of " + options.reference + ": " + reason(e));
                System.exit(1);
            }
        }
        int status = 0;
        for (String name : options.names) {
            try {
                touch(pathOf(name), time, options.create);
            } catch (IOException | InvalidPathException e) {
                System.err.println("touch: cannot touch " + name + ": " + reason(e));
                status = 1;
            }
        }
        System.exit(status);
    }

    private static void touch(Path file, FileTime time, boolean create) throws IOException {
        if (!Files.exists(file)) {
            if (!create) {
                return;
            }
            // Unlike createFile, this follows a link to a missing file. APPEND can never empty a file.
            Files.write(file, new byte[0], StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        }
        if (!Files.readAttributes(file, BasicFileAttributes.class).isOther()) {
            Files.setLastModifiedTime(file, time);
        } else if (!file.toFile().setLastModified(Math.max(0, time.toMillis()))) {
            // The older File is less exact, but Files would open a named pipe and wait for ever.
            throw new IOException("Its time cannot be set");
        }
    }

    /** Path.of alone would take "" for the working directory, and drop the slash that makes "new/" a directory. */
    private static Path pathOf(String name) throws IOException {
        if (name.isEmpty()) {
            throw new NoSuchFileException(name);
        }
        return Path.of(name.endsWith("/") ? name + "." : name);
    }

    private static String reason(Exception e) {
        // Two exceptions tell their reason by their class alone.
        if (e instanceof NoSuchFileException) {
            return "No such file or directory";
        }
        if (e instanceof FileSystemException failure) {
            return e instanceof AccessDeniedException ? "Permission denied" : failure.getReason();
        }
        return e.getMessage();
    }
}
