package head;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;

/** Prints the start of each file that it is given. */
public class Head {
    /** What stands before the next header. The first one has nothing in front. */
    private static String gap = "";

    public static void main(String[] args) {
        Options options = new Options(args);
        int status = 0;
        for (String name : options.names) {
            try {
                printFile(name, options);
            } catch (IOException e) {
                String action = e instanceof FileNotFoundException ? "open" : "read";
                // Java words a failure to open as "NAME (REASON)".
                String reason = String.valueOf(e.getMessage()).replaceFirst(".* \\((.*)\\)$", "$1");
                System.err.println("head: cannot " + action + " " + name + ": " + reason);
                status = 1;
            }
        }
        System.exit(status);
    }

    private static void printFile(String name, Options options) throws IOException {
        if (name.equals("-")) {
            // It stays open, as it may be named again.
            printStart("standard input", System.in, options);
        } else {
            try (InputStream in = new FileInputStream(name)) {
                printStart(name, in, options);
            }
        }
    }

    private static void printStart(String title, InputStream in, Options options) throws IOException {
        if (options.names.size() > 1) {
            System.out.print(gap + "==> " + title + " <==\n");
            gap = "\n";
        }
        if (options.inLines) {
            copyLines(in, options);
        } else {
            copyBytes(in, options);
        }
    }

    private static void copyLines(InputStream in, Options options) throws IOException {
        BufferedReader reader = new BufferedReader(new InputStreamReader(in, UTF_8));
        for (long i = 0; i < options.count; i++) {
            String line = reader.readLine();
            if (line == null) {
                break;
            }
            System.out.println(line);
        }
    }

    private static void copyBytes(InputStream in, Options options) throws IOException {
        byte[] block = new byte[8192];
        long left = options.count;
        int filled;
        while (left > 0 && (filled = in.read(block)) != -1) {
            int end = (int) Math.min(left, filled);
            System.out.write(block, 0, end);
            left -= end;
        }
        System.out.flush();
    }
}
