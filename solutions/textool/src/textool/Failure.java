package textool;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Something that the user can put right. It cannot be made without saying how. */
class Failure extends Exception {
    private static final long serialVersionUID = 1;

    private final String suggestion;

    Failure(String cause, String suggestion) {
        super(cause);
        this.suggestion = suggestion;
    }

    static Failure cannot(String action, IOException e, String suggestion) {
        return new Failure("cannot " + action + ": " + reason(e), suggestion);
    }

    /** For the two commonest reasons, the JDK's message is only a file's name. */
    private static String reason(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "No such file or directory";
        }
        if (e instanceof AccessDeniedException) {
            return "Permission denied";
        }
        return e instanceof FileSystemException refusal ? refusal.getReason() : e.getMessage();
    }

    void report() {
        System.err.println("Error: " + getMessage());
        System.err.println("Suggestion: " + suggestion);
    }

    /** The program that read our output has ended, as head does when it has seen enough. */
    static final class ClosedPipe extends Failure {
        private static final long serialVersionUID = 1;

        ClosedPipe() {
            super("the output pipe is closed", "Nothing needs to be done.");
        }
    }
}
