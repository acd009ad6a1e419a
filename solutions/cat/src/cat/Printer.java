package cat;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** Copies inputs to standard output, and numbers their lines. A line may span blocks, and even files. */
final class Printer {
    // System.out would hide a failed write, such as to a full disk. This stream throws.
    private final OutputStream out = new BufferedOutputStream(new FileOutputStream(FileDescriptor.out));
    private final Numbering numbering;
    private long number;
    private boolean atLineStart = true;

    Printer(Numbering numbering) {
        this.numbering = numbering;
    }

    void print(InputStream in) throws IOException {
        byte[] block = new byte[65536];
        for (int length = in.read(block); length != -1; length = in.read(block)) {
            try {
                printBlock(block, length);
            } catch (IOException e) {
                stopWriting(e);
            }
        }
    }

    private void printBlock(byte[] block, int length) throws IOException {
        int start = 0;
        while (start < length) {
            if (atLineStart && getsNumber(block[start])) {
                number++;
                out.write(String.format(Locale.ROOT, "%6d\t", number).getBytes(StandardCharsets.UTF_8));
            }
            int end = endOfLine(block, start, length);
            out.write(block, start, end - start);
            atLineStart = block[end - 1] == '\n';
            start = end;
        }
        // The next block may be a long time coming.
        out.flush();
    }

    /** The index after the next \n, or the length if there is none. */
    private static int endOfLine(byte[] block, int start, int length) {
        for (int i = start; i < length; i++) {
            if (block[i] == '\n') {
                return i + 1;
            }
        }
        return length;
    }

    /** A failed write ends the program, as no other file could be printed either. */
    private static void stopWriting(IOException e) {
        // A closed pipe only means that the reader has seen enough.
        if (String.valueOf(e.getMessage()).contains("pipe")) {
            System.exit(0);
        }
        System.err.println("cat: cannot write: " + e.getMessage());
        System.exit(1);
    }

    private boolean getsNumber(byte firstOfLine) {
        return switch (numbering) {
            case NONE -> false;
            case ALL -> true;
            case NON_EMPTY -> firstOfLine != '\n';
        };
    }
}
