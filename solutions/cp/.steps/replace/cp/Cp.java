package cp;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Copies files. */
public class Cp {
    public static void main(String[] args) throws IOException {
        Path source = Path.of(args[0]);
        Path target = Path.of(args[1]);
        byte[] bytes = Files.readAllBytes(source);
        // Without any option, this creates a missing file and empties an existing one.
        try (OutputStream out = Files.newOutputStream(target)) {
            out.write(bytes);
        }
    }
}
