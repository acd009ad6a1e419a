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
    private final Path target;
    private final Path file;

    Draft(Path output) throws IOException {
        // The real path, so that a symbolic link stays one and the file behind it changes.
        target = Files.exists(output) ? output.toRealPath() : output;
        file = target.resolveSibling(".textool-" + System.nanoTime() + ".tmp");
    }

    OutputStream open() throws IOException {
        // A move asks only the folder for permission, and would replace a read-only file.
        if (Files.exists(target) && !Files.isWritable(target)) {
            throw new AccessDeniedException(target.toString());
        }
        Files.createFile(file);
        PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
        // A private file must stay private. Windows has no such permissions.
        if (Files.exists(target) && view != null) {
            view.setPermissions(Files.getPosixFilePermissions(target));
        }
        return Files.newOutputStream(file);
    }

    boolean replacesFile() {
        return Files.exists(target);
    }

    void publish() throws IOException {
        Files.move(file, target, ATOMIC_MOVE);
    }

    /** Does nothing once the draft is published. */
    void discard() throws IOException {
        Files.deleteIfExists(file);
    }
}
