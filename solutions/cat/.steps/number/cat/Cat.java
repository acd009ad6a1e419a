package cat;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Prints files one after the other. */
public final class Cat {
    public static void main(String[] args) throws IOException {
        Request request = Request.parse(args);
        Printer printer = new Printer(request.numbered());
        for (String operand : request.operands()) {
            print(operand, printer);
        }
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
