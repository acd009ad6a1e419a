package cat;

import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** Prints files one after the other. */
public final class Cat {
    // Large enough to need few system calls, and small enough for the processor's cache.
    private final byte[] block = new byte[256 * 1024];
    private final Printer printer;

    private Cat(Printer printer) {
        this.printer = printer;
    }

    public static void main(String[] args) {
        System.exit(run(args));
    }

    private static int run(String[] args) {
        try {
            Request request = Request.parse(args);
            return new Cat(new Printer(request.numbering())).printAll(request.operands());
        } catch (IllegalArgumentException e) {
            System.err.println("cat: " + e.getMessage());
            return 2;
        } catch (UncheckedIOException e) {
            String reason = String.valueOf(e.getCause().getMessage());
            // A closed pipe only means that the reader has seen enough.
            if (reason.contains("pipe")) {
                return 0;
            }
            System.err.println("cat: cannot write: " + reason);
            return 1;
        }
    }

    /** Returns the exit status. */
    private int printAll(List<String> operands) {
        int status = 0;
        for (String operand : operands) {
            try {
                print(operand);
            } catch (IOException e) {
                // Only a failure to open has the name in its message already.
                String culprit = e instanceof FileNotFoundException ? "" : operand + ": ";
                System.err.println("cat: " + culprit + e.getMessage());
                status = 1;
            }
        }
        return status;
    }

    private void print(String operand) throws IOException {
        if (operand.equals("-")) {
            // It stays open, as it may be named again.
            copy(System.in);
            return;
        }
        try (InputStream in = new FileInputStream(operand)) {
            copy(in);
        }
    }

    private void copy(InputStream in) throws IOException {
        for (int length = in.read(block); length != -1; length = in.read(block)) {
            printer.print(block, length);
        }
    }
}
