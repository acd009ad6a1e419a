package touch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Creates files and sets the time at which they were last modified. */
public class Touch {
    public static void main(String[] args) throws IOException {
        for (String name : args) {
            Files.createFile(Path.of(name));
        }
    }
}
