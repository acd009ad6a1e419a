package head;

/** The command line makes no sense. The message is all that the user gets to see. */
final class WrongCall extends Exception {
    private static final long serialVersionUID = 1;

    WrongCall(String message) {
        super(message);
    }

    static WrongCall because(String reason) {
        return new WrongCall("head: " + reason + "\nTry 'head --help'.");
    }
}
