package textool;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;

/** The next version of a file. It is written beside the target, as only a move within one disk is atomic. */
final class Draft {
    private final Path file;
    private final Path target;

    private Draft(Path file, Path target) {
        this.file = file;
        this.target = target;
    }

    static Draft of(Path output) throws IOException {
        // The real path, so that a symbolic link stays one and the file behind it changes.
        Path target = Files.exists(output) ? output.toRealPath() : output;
        return new Draft(target.resolveSibling(".textool-" + System.nanoTime() + ".tmp"), target);
    }

    OutputStream open() throws IOException {
        boolean replaces = Files.exists(target);
        // A move asks only the folder for permission, and would replace a read-only file.
        if (replaces && !Files.isWritable(target)) {
            throw new AccessDeniedException(target.toString());
        }
        Files.createFile(file);
        PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
        // A private file must stay private. Windows has no such permissions.
        if (replaces && view != null) {
            view.setPermissions(Files.getPosixFilePermissions(target));
        }
        return Files.newOutputStream(file);
    }

    void publish() throws IOException {
        Files.move(file, target, ATOMIC_MOVE);
    }

    /** Does nothing once the draft is published. */
    void discard() throws IOException {
        Files.deleteIfExists(file);
    }
}
