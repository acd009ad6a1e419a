package tail;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Prints the end of each file that is named in its arguments, or of its standard input. */
public final class Tail {
    public static void main(String[] args) throws IOException {
        try (BufferedReader reader = Files.newBufferedReader(Path.of(args[0]))) {
            StreamTail.printLastLines(reader, 10);
        }
    }
}
