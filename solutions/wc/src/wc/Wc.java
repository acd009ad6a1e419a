package wc;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Set;

/** Prints a row of counts for each input, and their total. */
public final class Wc {
    // System.out would hide a failed write, such as to a full disk. This stream throws.
    private final OutputStream out = new FileOutputStream(FileDescriptor.out);
    private final Set<Column> columns;

    private Wc(Set<Column> columns) {
        this.columns = columns;
    }

    public static void main(String[] args) {
        System.exit(run(args));
    }

    private static int run(String[] args) {
        try {
            Request request = Request.parse(args);
            return new Wc(request.columns()).printAll(request.operands());
        } catch (IllegalArgumentException e) {
            System.err.println("wc: " + e.getMessage());
            return 2;
        } catch (UncheckedIOException e) {
            String reason = String.valueOf(e.getCause().getMessage());
            // A closed pipe only means that the reader has seen enough.
            if (reason.contains("pipe")) {
                return 0;
            }
            System.err.println("wc: cannot write: " + reason);
            return 1;
        }
    }

    /** Returns the exit status. */
    private int printAll(List<String> operands) {
        int status = 0;
        Counts total = new Counts();
        for (String operand : operands.isEmpty() ? List.of("-") : operands) {
            try {
                Counts counts = count(operand);
                print(counts.row(columns) + (operands.isEmpty() ? "" : " " + operand));
                total.add(counts);
            } catch (IOException e) {
                // Only a failure to open has the name in its message already.
                String culprit = e instanceof FileNotFoundException ? "" : operand + ": ";
                System.err.println("wc: " + culprit + e.getMessage());
                status = 1;
            }
        }
        if (operands.size() > 1) {
            print(total.row(columns) + " total");
        }
        return status;
    }

    private Counts count(String operand) throws IOException {
        if (operand.equals("-")) {
            // It stays open, as it may be named again.
            return new Counter().count(System.in, columns);
        }
        try (InputStream in = new FileInputStream(operand)) {
            return new Counter().count(in, columns);
        }
    }

    /** A failed write is unchecked, so that it is never mistaken for the fault of one input file. */
    private void print(String row) {
        try {
            out.write((row + "\n").getBytes(UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
