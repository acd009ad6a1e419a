package wc;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;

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
        String operand = request.operands().get(0);
        System.out.print(count(operand).row(request.columns()) + " " + operand + "\n");
    }

    private static Counts count(String operand) throws IOException {
        try (InputStream in = new FileInputStream(operand)) {
            return Counts.of(in);
        }
    }
}
