package minigrep;

/** Standard output has failed. This is no IOException: after one of those, the search goes on with the next file. */
final class WriteException extends RuntimeException {
    private static final long serialVersionUID = 1;

    WriteException(String reason) {
        super(reason);
    }

    boolean isClosedPipe() {
        return String.valueOf(getMessage()).contains("pipe");
    }
}
