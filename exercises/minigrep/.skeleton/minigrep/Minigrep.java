package minigrep;

import java.io.IOException;
import java.util.List;

/** Prints the lines that contain a text. The handout, exercises/minigrep/README.md, takes you through it. */
public class Minigrep {
    /** What the user asked for. It grows with each stage. */
    record Config(String query, String file) {
        static Config parse(String[] args) {
            // TODO: take the query and the file from args.
            return new Config("", "");
        }
    }

    // Keep main thin. Let it return on success: System.exit would also end a unit test that calls it.
    public static void main(String[] args) throws IOException {
        // TODO: replace this line. Parse a Config, read its file, and print what search finds.
        System.err.println("minigrep: not written yet");
    }

    static List<String> search(String query, List<String> lines) {
        // TODO: return the lines that contain the query.
        return List.of();
    }
}
