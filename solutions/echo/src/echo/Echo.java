package echo;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/** Prints its arguments on one line. */
public class Echo {
    public static void main(String[] args) {
        // Options end at the first word, so that any text can follow it.
        int first = 0;
        while (first < args.length && args[first].equals("-n")) {
            first++;
        }
        String line = String.join(" ", Arrays.copyOfRange(args, first, args.length));
        print(first == 0 ? line + "\n" : line);
    }

    private static void print(String text) {
        // System.out would hide a failed write, such as to a full disk. This stream throws.
        OutputStream out = new FileOutputStream(FileDescriptor.out);
        try {
            out.write(text.getBytes(UTF_8));
        } catch (IOException e) {
            // A closed pipe only means that the reader has seen enough.
            if (!String.valueOf(e.getMessage()).contains("pipe")) {
                System.err.println("echo: cannot write: " + e.getMessage());
                System.exit(1);
            }
        }
    }
}
