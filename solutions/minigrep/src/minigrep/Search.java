package minigrep;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;

/** Chooses the lines of an input and prints them. It takes a stream, so a test needs no file. */
final class Search {
    private final Config config;
    private final Deque<byte[]> held = new ArrayDeque<>(); // The last lines that were not printed.
    private long owed; // How many more lines to print after the last selected one.
    private boolean gap; // Whether a line was left out, or a file began, since then.
    private boolean printedAny;

    Search(Config config) {
        this.config = config;
    }

    /** The label stands before each line of output, unless it is empty. */
    void printMatches(InputStream input, String label) throws IOException {
        InputStream in = new BufferedInputStream(input);
        long number = 0;
        long count = 0;
        held.clear();
        owed = 0;
        gap = true;
        for (byte[] line = readLine(in); line != null; line = readLine(in)) {
            number++;
            if (matches(new String(line, UTF_8)) != config.invert) {
                count++;
                if (!config.count) {
                    printSelected(label, number, line);
                }
            } else if (owed > 0) {
                owed--;
                printLine(label, number, "-", line);
            } else {
                held.add(line);
                if (held.size() > config.before) {
                    held.remove();
                    gap = true;
                }
            }
        }
        if (config.count) {
            Output.printLine((label.isEmpty() ? "" : label + ":") + count, new byte[0]);
        }
    }

    private void printSelected(String label, long number, byte[] line) {
        if (config.context && gap && printedAny) {
            Output.printLine("--", new byte[0]);
        }
        while (!held.isEmpty()) {
            printLine(label, number - held.size(), "-", held.remove());
        }
        printLine(label, number, ":", line);
        owed = config.after;
        gap = false;
        printedAny = true;
    }

    private void printLine(String label, long number, String mark, byte[] line) {
        String prefix = label.isEmpty() ? "" : label + mark;
        Output.printLine(config.number ? prefix + number + mark : prefix, line);
    }

    /** The next line without its \n, or null at the end. */
    private static byte[] readLine(InputStream in) throws IOException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        int b = in.read();
        while (b != -1 && b != '\n') {
            line.write(b);
            b = in.read();
        }
        return b == -1 && line.size() == 0 ? null : line.toByteArray();
    }

    private boolean matches(String line) {
        if (config.regex) {
            return config.pattern.matcher(line).find();
        }
        if (config.ignoreCase) {
            // Without Locale.ROOT, a computer that is set to Turkish turns I into a different letter than i.
            return line.toLowerCase(Locale.ROOT).contains(config.query.toLowerCase(Locale.ROOT));
        }
        return line.contains(config.query);
    }
}
