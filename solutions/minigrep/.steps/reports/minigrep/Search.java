package minigrep;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.Locale;

/** Chooses the lines of an input and prints them. It takes a stream, so a test needs no file. */
final class Search {
    private final Config config;

    Search(Config config) {
        this.config = config;
    }

    /** The label stands before each line of output, unless it is empty. */
    void printMatches(InputStream input, String label) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(input, UTF_8));
        long number = 0;
        long count = 0;
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            number++;
            if (matches(line) != config.invert) {
                count++;
                if (!config.count) {
                    printLine(label, number, line);
                }
            }
        }
        if (config.count) {
            System.out.println((label.isEmpty() ? "" : label + ":") + count);
        }
    }

    private void printLine(String label, long number, String line) {
        String prefix = label.isEmpty() ? "" : label + ":";
        System.out.println((config.number ? prefix + number + ":" : prefix) + line);
    }

    private boolean matches(String line) {
        if (config.ignoreCase) {
            // Without Locale.ROOT, a computer that is set to Turkish turns I into a different letter than i.
            return line.toLowerCase(Locale.ROOT).contains(config.query.toLowerCase(Locale.ROOT));
        }
        return line.contains(config.query);
    }
}
