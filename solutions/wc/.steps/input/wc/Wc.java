package wc;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** Prints a row of counts for each input. */
public final class Wc {
    public static void main(String[] args) throws IOException {
        try {
            printRows(Request.parse(args));
        } catch (IllegalArgumentException e) {
            System.err.println("wc: " + e.getMessage());
            System.exit(2);
        }
    }

    private static void printRows(Request request) throws IOException {
        List<String> operands = request.operands();
        String operand = operands.isEmpty() ? "-" : operands.get(0);
        String name = operands.isEmpty() ? "" : " " + operand;
        System.out.print(count(operand).row(request.columns()) + name + "\n");
    }

    private static Counts count(String operand) throws IOException {
        if (operand.equals("-")) {
            // It stays open, as it may be named again.
            return Counts.of(System.in);
        }
        try (InputStream in = new FileInputStream(operand)) {
            return Counts.of(in);
        }
    }
}
