package minigrep;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Prints the lines that contain a text. */
public class Minigrep {
    /** What the user asked for. */
    record Config(String query, String file) {
        static Config parse(String[] args) {
            return new Config(args[0], args[1]);
        }
    }

    // Keep main thin. Let it return on success: System.exit would also end a unit test that calls it.
    public static void main(String[] args) throws IOException {
        Config config = Config.parse(args);
        String text = Files.readString(Path.of(config.file()), UTF_8);
        List<String> lines = List.of(text.split("\n"));
        for (String line : search(config.query(), lines)) {
            System.out.println(line);
        }
    }

    static List<String> search(String query, List<String> lines) {
        List<String> found = new ArrayList<>();
        for (String line : lines) {
            if (line.contains(query)) {
                found.add(line);
            }
        }
        return found;
    }
}
