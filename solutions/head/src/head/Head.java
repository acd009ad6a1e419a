package head;

import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;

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

    private static void printStart(String title, InputStream source, Options options) throws IOException {
        if (options.count == 0 && options.names.size() == 1) {
            return; // Even a look at the first byte could mean a long wait, for nothing.
        }
        InputStream in = Formats.buffered(source);
        Reader text = options.formats.readerFor(in);
        if (options.names.size() > 1) {
            options.formats.print(gap + "==> " + title + " <==\n");
            gap = "\n";
        }
        if (text == null) {
            copyBytes(in, options);
        } else {
            copyCharacters(text, options);
        }
    }

    /** A character beyond U+FFFF takes two chars, and is counted at the second. */
    private static void copyCharacters(Reader in, Options options) throws IOException {
        char[] block = new char[8192];
        long left = options.count;
        int filled;
        while (left > 0 && (filled = in.read(block)) != -1) {
            int end = 0;
            while (left > 0 && end < filled) {
                if (options.inLines ? block[end] == '\n' : !Character.isHighSurrogate(block[end])) {
                    left--;
                }
                end++;
            }
            options.formats.print(new String(block, 0, end));
        }
    }

    /** Holds one block at a time, however long a line is, and stops reading as soon as it has enough. */
    private static void copyBytes(InputStream in, Options options) throws IOException {
        byte[] block = new byte[8192];
        long left = options.count;
        int filled;
        while (left > 0 && (filled = in.read(block)) != -1) {
            int end = 0;
            while (left > 0 && end < filled) {
                if (!options.inLines || block[end] == '\n') {
                    left--;
                }
                end++;
            }
            Output.write(block, end);
        }
    }
}
