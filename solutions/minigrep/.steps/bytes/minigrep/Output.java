package minigrep;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;

/** Prints bytes as they are, and ends the program once nothing more can be printed. */
final class Output {
    static void printLine(String prefix, byte[] line) {
        System.out.writeBytes(prefix.getBytes(UTF_8));
        System.out.writeBytes(line);
        System.out.write('\n');
        if (System.out.checkError()) {
            giveUp();
        }
    }

    private static void giveUp() {
        String reason = "some output was lost";
        try {
            // System.out admits that a write failed, but not why. One more write to the bare stream brings the reason.
            new FileOutputStream(FileDescriptor.out).write('\n');
        } catch (IOException e) {
            reason = e.getMessage();
        }
        // A closed pipe only means that the reader has seen enough.
        if (reason.contains("pipe")) {
            System.exit(0);
        }
        System.err.println("Application error: cannot write: " + reason);
        System.exit(1);
    }
}
