package tail;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Prints the end of each file that is named in its arguments, or of its standard input. */
public final class Tail {
    public static void main(String[] args) throws IOException {
        Options options = new Options(args);
        String name = options.files.get(0);
        try (InputStream in = name.equals("-") ? System.in : Files.newInputStream(Path.of(name))) {
            StreamTail.printLastLines(in, options.count);
        }
    }
}
