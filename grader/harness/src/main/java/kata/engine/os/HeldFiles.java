package kata.engine.os;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Windows neither deletes nor replaces a file that is open, and a virus scanner opens each new one for a moment. */
public final class HeldFiles {
    private static final int LONGEST_PAUSE_MILLIS = 256;

    private interface FileChange {
        void apply() throws IOException;
    }

    private HeldFiles() {}

    /** Deletes a file or an empty folder, if it is there. */
    public static void delete(Path path) throws IOException {
        patiently(path, () -> {
            // A file that was opened to be shared is only marked, and keeps its name until it is closed.
            if (Files.deleteIfExists(path) && !HostSystem.POSIX && !Files.notExists(path, NOFOLLOW_LINKS)) {
                throw new FileSystemException(path.toString(), null, "another program has it open");
            }
        });
    }

    /** Moves a file or a folder in one step. */
    public static void move(Path from, Path to) throws IOException {
        patiently(to, () -> Files.move(from, to, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING));
    }

    private static void patiently(Path path, FileChange change) throws IOException {
        for (int pause = 1; ; pause *= 2) {
            try {
                change.apply();
                return;
            } catch (FileSystemException e) {
                if (HostSystem.POSIX || pause > LONGEST_PAUSE_MILLIS) {
                    throw e;
                }
                // Nor does it delete a file that is marked read-only.
                if (Files.isRegularFile(path, NOFOLLOW_LINKS)) {
                    path.toFile().setWritable(true);
                }
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(pause));
            }
        }
    }
}
