package tail;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** Standard output, as bytes. */
final class Output {
    static final int BLOCK = 8192;

    // System.out would hide a failed write, such as to a full disk. This stream throws, and needs no flush.
    private static final OutputStream OUT = new FileOutputStream(FileDescriptor.out);

    private Output() {}

    static void print(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        write(bytes, 0, bytes.length);
    }

    static void copy(InputStream in) throws IOException {
        byte[] block = new byte[BLOCK];
        for (int length = in.read(block); length != -1; length = in.read(block)) {
            write(block, 0, length);
        }
    }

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
