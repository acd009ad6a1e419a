package cp;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** Standard output. System.out would hide a failed write, such as to a full disk. */
class Output {
    private static final OutputStream OUT = new FileOutputStream(FileDescriptor.out);

    static void print(String text) {
        try {
            OUT.write(text.getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            // A closed pipe only means that the reader has left, which needs no message.
            if (!e.toString().contains("pipe")) {
                System.err.println("cp: standard output: " + e.getMessage());
            }
            System.exit(1);
        }
    }
}
