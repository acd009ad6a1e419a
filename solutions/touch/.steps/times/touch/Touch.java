package touch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;

/** Creates files and sets the time at which they were last modified. */
public class Touch {
    public static void main(String[] args) throws IOException {
        FileTime time = FileTime.from(Instant.now());
        for (String name : args) {
            touch(Path.of(name), time);
        }
    }

    private static void touch(Path file, FileTime time) throws IOException {
        if (!Files.exists(file)) {
            // Unlike createFile, this follows a link to a missing file. APPEND can never empty a file.
            Files.write(file, new byte[0], StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        }
        Files.setLastModifiedTime(file, time);
    }
}
