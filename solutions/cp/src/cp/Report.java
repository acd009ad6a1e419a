package cp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Map;

/** All that the program says, and the exit status that follows from it. */
final class Report {
    /** The message of these exceptions is only a file name. */
    private static final Map<Class<?>, String> REASONS = Map.of(
            NoSuchFileException.class, ": No such file or directory",
            AccessDeniedException.class, ": Permission denied",
            FileAlreadyExistsException.class, ": File exists");

    // System.out would hide a failed write, such as to a full disk. This stream throws.
    private final OutputStream out = new FileOutputStream(FileDescriptor.out);
    private int status;

    /** Throws an unchecked exception, so that a broken standard output is not taken for one more failed copy. */
    void print(String text) {
        try {
            out.write(text.getBytes(UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void failed(Path source, Path target, IOException problem) {
        // A failed read or write does not say which file it was about.
        String files = problem instanceof FileSystemException ? "" : source + " -> " + target + ": ";
        complain(files + problem.getMessage() + REASONS.getOrDefault(problem.getClass(), ""));
    }

    void complain(String message) {
        System.err.println("cp: " + message);
        status = 1;
    }

    int status() {
        return status;
    }
}
