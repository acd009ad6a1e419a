package find;

/** The command line makes no sense. The message names the argument at fault. */
final class UsageException extends Exception {
    private static final long serialVersionUID = 1L;

    UsageException(String message) {
        super(message);
    }
}
