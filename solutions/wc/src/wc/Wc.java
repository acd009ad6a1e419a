package wc;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Prints a row of counts for each input, and their total. */
public final class Wc {
    // System.out would hide a failed write, such as to a full disk. This stream throws.
    private static final OutputStream OUT = new FileOutputStream(FileDescriptor.out);

    public static void main(String[] args) {
        try {
            System.exit(printRows(Request.parse(args)));
        } catch (IllegalArgumentException e) {
            System.err.println("wc: " + e.getMessage());
            System.exit(2);
        }
    }

    /** Returns the exit status. */
    private static int printRows(Request request) {
        List<String> operands = request.operands();
        Counts total = new Counts(0, 0, 0, 0);
        int status = 0;
        for (String operand : operands.isEmpty() ? List.of("-") : operands) {
            try {
                Counts counts = count(operand);
                String name = operands.isEmpty() ? "" : " " + operand;
                print(counts.row(request.columns()) + name);
                total = total.plus(counts);
            } catch (IOException e) {
                // When a file cannot be opened, the message holds its name and the reason.
                System.err.println("wc: " + e.getMessage());
                status = 1;
            }
        }
        if (operands.size() > 1) {
            print(total.row(request.columns()) + " total");
        }
        return status;
    }

    /** A failed write ends the program, as no other row could be printed either. */
    private static void print(String row) {
        try {
            OUT.write((row + "\n").getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            // A closed pipe only means that the reader has seen enough.
            if (String.valueOf(e.getMessage()).contains("pipe")) {
                System.exit(0);
            }
            System.err.println("wc: cannot write: " + e.getMessage());
            System.exit(1);
        }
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
