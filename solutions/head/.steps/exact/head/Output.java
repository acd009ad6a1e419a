package head;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Standard output. System.out would hide a failed write, such as to a full disk; here it ends the program. */
final class Output {
    private static final OutputStream STREAM = new FileOutputStream(FileDescriptor.out);

    static void print(String text) {
        byte[] bytes = text.getBytes(UTF_8);
        write(bytes, bytes.length);
    }

    static void write(byte[] block, int length) {
        try {
            STREAM.write(block, 0, length);
        } catch (IOException e) {
            // A closed pipe only means that the reader has seen enough.
            if (String.valueOf(e.getMessage()).contains("pipe")) {
                System.exit(0);
            }
            System.err.println("head: cannot write: " + e.getMessage());
            System.exit(1);
        }
    }
}
