package textool;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Something that the user can put right. It cannot be made without saying how. */
final class Failure extends RuntimeException {
    private final String suggestion;

    Failure(String cause, String suggestion) {
        super(cause);
        this.suggestion = suggestion;
    }

    static Failure cannot(String action, IOException e, String suggestion) {
        String reason = e instanceof FileSystemException refusal ? refusal.getReason() : e.getMessage();
        if (e instanceof NoSuchFileException) {
            reason = "No such file or directory";
        } else if (e instanceof AccessDeniedException) {
            reason = "Permission denied";
        }
        return new Failure("cannot " + action + ": " + reason, suggestion);
    }

    void report() {
        System.err.println("Error: " + getMessage());
        System.err.println("Suggestion: " + suggestion);
    }
}
