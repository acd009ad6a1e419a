package cat;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;

/** Writes blocks to standard output, and numbers their lines. A line may span blocks, and even files. */
final class Printer {
    private static final int COLUMNS = 6;

    // System.out would hide a failed write, such as to a full disk. This stream throws.
    private final OutputStream out = new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 64 * 1024);
    // Room for the 19 digits of a long, and the tab.
    private final byte[] label = " ".repeat(19).concat("\t").getBytes(US_ASCII);
    private final Numbering numbering;
    private long number;
    private boolean atLineStart = true;

    Printer(Numbering numbering) {
        this.numbering = numbering;
    }

    /** A failed write is unchecked, so that it is never mistaken for the fault of one input file. */
    void print(byte[] block, int length) {
        try {
            if (numbering == Numbering.NONE) {
                out.write(block, 0, length);
            } else {
                printNumbered(block, length);
            }
            // The next block may be a long time coming.
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void printNumbered(byte[] block, int length) throws IOException {
        int start = 0;
        while (start < length) {
            if (atLineStart && (numbering == Numbering.ALL || block[start] != '\n')) {
                printNextNumber();
            }
            int end = endOfLine(block, start, length);
            out.write(block, start, end - start);
            atLineStart = block[end - 1] == '\n';
            start = end;
        }
    }

    /** The index after the next line ending, or the length if there is none. */
    private static int endOfLine(byte[] block, int start, int length) {
        for (int i = start; i < length; i++) {
            if (block[i] == '\n') {
                return i + 1;
            }
        }
        return length;
    }

    // String.format("%6d\t") gives the same bytes, but would take most of the program's time.
    private void printNextNumber() throws IOException {
        number++;
        int tab = label.length - 1;
        int first = tab;
        for (long rest = number; rest != 0; rest /= 10) {
            label[--first] = (byte) ('0' + rest % 10);
        }
        first = Math.min(first, tab - COLUMNS);
        out.write(label, first, label.length - first);
    }
}
