package echo;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** Prints its arguments on one line. */
public final class Echo {
    private Echo() {}

    public static void main(String[] args) {
        System.exit(print(line(List.of(args))));
    }

    private static String line(List<String> args) {
        // Options end at the first word, so that any text can follow it.
        int options = 0;
        while (options < args.size() && args.get(options).equals("-n")) {
            options++;
        }
        String words = String.join(" ", args.subList(options, args.size()));
        return options == 0 ? words + "\n" : words;
    }

    /** Returns the exit status. */
    private static int print(String line) {
        // System.out would hide a failed write, such as to a full disk. This stream throws.
        OutputStream out = new FileOutputStream(FileDescriptor.out);
        try {
            out.write(line.getBytes(UTF_8));
            return 0;
        } catch (IOException e) {
            // A closed pipe only means that the reader has seen enough.
            if (String.valueOf(e.getMessage()).contains("pipe")) {
                return 0;
            }
            System.err.println("echo: cannot write: " + e.getMessage());
            return 1;
        }
    }
}
