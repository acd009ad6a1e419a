package kata.engine.os;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Linux's file system in memory, where it can stand in for the temporary folder without changing any verdict. */
public final class MemoryDisk {
    private static final Path SHARED_MEMORY = Path.of("/dev/shm");

    /** A container's is often 64 MB. A larger one must hold several jobs' files at once. */
    private static final long ROOM = 4L << 30;

    public static final Optional<Path> FOLDER = isUsable() ? Optional.of(SHARED_MEMORY) : Optional.empty();

    private MemoryDisk() {}

    private static boolean isUsable() {
        Optional<String> mounts = ProcessTable.mounts();
        if (!System.getProperty("java.io.tmpdir").equals("/tmp")
                || mounts.isEmpty()
                || !Files.isWritable(SHARED_MEMORY)) {
            return false;
        }
        // Under noexec no file counts as executable.
        return SHARED_MEMORY.toFile().getUsableSpace() >= ROOM
                && mounts.get()
                        .lines()
                        .noneMatch(mount -> mount.contains(" " + SHARED_MEMORY + " ") && mount.contains("noexec"));
    }
}
