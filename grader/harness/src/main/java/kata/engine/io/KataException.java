package kata.engine.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;

/** The job cannot be done. The message names the cause and the next step, and is shown without a stack trace. */
public final class KataException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public KataException(String message) {
        super(message);
    }

    public KataException(String message, Throwable cause) {
        super(message, cause);
    }

    /** For example {@code cannot("write", path, e)}. */
    public static KataException cannot(String verb, Path path, IOException cause) {
        return new KataException(
                "Cannot " + verb + " " + path + ": " + reason(cause) + ". Check the path, then try again.", cause);
    }

    public static String reason(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (e instanceof FileAlreadyExistsException || e instanceof NotDirectoryException) {
            return "a file is in the way of a folder";
        }
        return String.valueOf(e instanceof FileSystemException problem ? problem.getReason() : e.getMessage());
    }
}
