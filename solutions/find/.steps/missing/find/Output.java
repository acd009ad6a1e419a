package find;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** All that the program says, and the exit status that follows from it. */
class Output {
    // System.out would hide a failed write, such as to a full disk. This stream throws.
    private static final OutputStream OUT = new FileOutputStream(FileDescriptor.out);
    private static int status;

    static void print(String text) {
        try {
            OUT.write(text.getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            // A closed pipe only means that the reader has seen enough.
            if (!e.toString().contains("pipe")) {
                complain("find: cannot write: " + e.getMessage());
            }
            System.exit(status);
        }
    }

    static void complain(String message) {
        System.err.println(message);
        status = 1;
    }

    static int status() {
        return status;
    }
}
