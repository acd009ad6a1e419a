package head;

import java.io.UncheckedIOException;

/** Prints the start of each file that it is given. */
public final class Head {
    private Head() {}

    public static void main(String[] args) {
        System.exit(run(args));
    }

    private static int run(String[] args) {
        try {
            Arguments arguments = Arguments.parse(args);
            if (arguments.asksForInformation()) {
                new Output(Format.UTF_8).print(arguments.information());
                return 0;
            }
            return new Printer(arguments.request()).printAll() ? 0 : 1;
        } catch (WrongCall e) {
            System.err.println(e.getMessage());
            return 2;
        } catch (UncheckedIOException e) {
            String reason = String.valueOf(e.getCause().getMessage());
            // A closed pipe only means that the reader has seen enough.
            if (reason.contains("pipe")) {
                return 0;
            }
            System.err.println("head: cannot write: " + reason);
            return 1;
        }
    }
}
