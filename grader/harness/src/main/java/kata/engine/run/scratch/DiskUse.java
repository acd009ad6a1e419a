package kata.engine.run.scratch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import org.jspecify.annotations.Nullable;

/** Counts files and their bytes against a limit. */
final class DiskUse extends SimpleFileVisitor<Path> {
    private long bytesLeft;
    private int entriesLeft;

    DiskUse(long allowedBytes, int allowedEntries) {
        bytesLeft = allowedBytes;
        entriesLeft = allowedEntries;
    }

    /** False once the limit is passed. */
    boolean add(BasicFileAttributes entry) {
        entriesLeft--;
        bytesLeft -= entry.isRegularFile() ? entry.size() : 0;
        return fits();
    }

    /** The same for all that lies at or below the path. Safe while the program runs: what vanishes is passed over. */
    boolean addAll(Path path) {
        try {
            Files.walkFileTree(path, this);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return fits();
    }

    private boolean fits() {
        return bytesLeft >= 0 && entriesLeft >= 0;
    }

    @Override
    public FileVisitResult preVisitDirectory(Path path, BasicFileAttributes attributes) {
        return visitFile(path, attributes);
    }

    @Override
    public FileVisitResult visitFile(Path path, BasicFileAttributes attributes) {
        return add(attributes) ? FileVisitResult.CONTINUE : FileVisitResult.TERMINATE;
    }

    @Override
    public FileVisitResult visitFileFailed(Path path, IOException problem) {
        return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult postVisitDirectory(Path path, @Nullable IOException problem) {
        return FileVisitResult.CONTINUE;
    }
}
