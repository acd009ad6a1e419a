package minigrep;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.Locale;

/** Chooses the lines of an input and prints them. It takes a stream, so a test needs no file. */
final class Search {
    private final Minigrep.Config config;

    Search(Minigrep.Config config) {
        this.config = config;
    }

    void printMatches(InputStream input) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(input, UTF_8));
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            if (matches(line)) {
                System.out.println(line);
            }
        }
    }

    private boolean matches(String line) {
        if (config.ignoreCase()) {
            // Without Locale.ROOT, a computer that is set to Turkish turns I into a different letter than i.
            return line.toLowerCase(Locale.ROOT).contains(config.query().toLowerCase(Locale.ROOT));
        }
        return line.contains(config.query());
    }
}
