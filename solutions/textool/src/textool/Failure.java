package textool;

import java.io.IOException;

/** Something that the user can put right. It cannot be made without saying how. */
class Failure extends Exception {
    private static final long serialVersionUID = 1;

    private final String suggestion;

    Failure(String cause, String suggestion) {
        super(cause);
        this.suggestion = suggestion;
    }

    /** The JDK says "FILE (REASON)" when it cannot open a file, and only "REASON" later. Both read alike here. */
    static Failure cannot(String verb, Object file, IOException e, String suggestion) {
        String reason = String.valueOf(e.getMessage()).replaceFirst("(?s).* \\((.*)\\)$", "$1");
        return new Failure("cannot " + verb + " " + file + ": " + reason, suggestion);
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
