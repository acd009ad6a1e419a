package tail;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Standard output, as bytes. */
final class Output {
    // System.out would hide a failed write, such as to a full disk. This stream throws, and needs no flush.
    private static final OutputStream OUT = new FileOutputStream(FileDescriptor.out);

    private Output() {}

    /** A failed write ends the program, as nothing else could be printed either. */
    static void write(byte[] bytes, int start, int end) {
        try {
            OUT.write(bytes, start, end - start);
        } catch (IOException e) {
            // A closed pipe only means that the reader has seen enough.
            if (String.valueOf(e.getMessage()).contains("pipe")) {
                System.exit(0);
            }
            System.err.println("tail: cannot write: " + e.getMessage());
            System.exit(1);
        }
    }
}
