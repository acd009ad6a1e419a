package cp;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Copies files. */
public class Cp {
    public static void main(String[] args) throws IOException {
        Path source = Path.of(args[0]);
        Path target = Path.of(args[1]);
        Files.copy(source, target);
    }
}
