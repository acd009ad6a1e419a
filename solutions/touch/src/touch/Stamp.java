package touch;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;

/** A time to give to files, and whether to create those that are missing. */
final class Stamp {
    private final FileTime time;
    private final boolean create;

    Stamp(FileTime time, boolean create) {
        this.time = time;
        this.create = create;
    }

    void putOn(Path file) throws IOException {
        // This is not !exists: where the system cannot tell, we go on and get its reason.
        if (Files.notExists(file)) {
            if (!create) {
                return;
            }
            // APPEND keeps the bytes if another program has created the file since we looked.
            Files.newOutputStream(file, CREATE, APPEND).close();
        }
        if (Files.readAttributes(file, BasicFileAttributes.class).isOther()) {
            putOnSpecial(file);
        } else {
            Files.setLastModifiedTime(file, time);
        }
    }

    /** Files opens what it dates, and would wait for ever on a named pipe. File does not, but is less exact. */
    private void putOnSpecial(Path file) throws IOException {
        if (!file.toFile().setLastModified(Math.max(0, time.toMillis()))) {
            throw new FileSystemException(file.toString(), null, "Its time cannot be set");
        }
    }
}
