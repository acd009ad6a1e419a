package cat;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** Prints files one after the other. */
public final class Cat {
    public static void main(String[] args) throws IOException {
        List<String> operands = args.length == 0 ? List.of("-") : List.of(args);
        Printer printer = new Printer();
        for (String operand : operands) {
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
