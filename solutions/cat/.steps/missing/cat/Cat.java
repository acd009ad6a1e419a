package cat;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Prints files one after the other. */
public final class Cat {
    public static void main(String[] args) {
        Request request = Request.parse(args);
        Printer printer = new Printer(request.numbering());
        int status = 0;
        for (String operand : request.operands()) {
            try {
                print(operand, printer);
            } catch (IOException e) {
                // When a file cannot be opened, the message holds its name and the reason.
                System.err.println("cat: " + e.getMessage());
                status = 1;
            }
        }
        System.exit(status);
    }

    private static void print(String operand, Printer printer) throws IOException {
        if (operand.equals("-")) {
            // It stays open, as it may be named again.
            printer.print(System.in);
            return;
        }
        try (InputStream in = new FileInputStream(operand)) {
            printer.print(in);
        }
    }
}
