package kata.engine.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import kata.engine.os.HeldFiles;

/** Keeps what is slow to make and is named by its content. It never holds anything of a submission. */
public final class Cache {
    /** Fills an empty folder. */
    public interface Maker {
        void fill(Path folder) throws IOException;
    }

    private static final Path ROOT = findRoot();

    private Cache() {}

    /** The folder of that name, filled on first use. Several processes may ask at once. */
    public static Path folder(String name, Maker maker) {
        Path folder = ROOT.resolve(name);
        if (Files.isDirectory(folder)) {
            return folder;
        }
        Path draft = ROOT.resolve(".draft-" + UUID.randomUUID());
        try {
            maker.fill(Files.createDirectories(draft));
            HeldFiles.move(draft, folder);
        } catch (IOException e) {
            if (!Files.isDirectory(folder)) {
                throw KataException.cannot("write the cache", folder, e);
            }
        } finally {
            Folders.discard(draft);
        }
        return folder;
    }

    private static Path findRoot() {
        String chosen = System.getenv("KATA_CACHE");
        Path root = chosen == null || chosen.isEmpty()
                ? Path.of(System.getProperty("user.home"), ".cache", "kata")
                : Path.of(chosen).toAbsolutePath();
        try {
            // A user without a home folder has "?" as user.home.
            if (root.isAbsolute() && Files.isWritable(Files.createDirectories(root))) {
                return root.toRealPath();
            }
            return Folders.temporary();
        } catch (IOException e) {
            return Folders.temporary();
        }
    }
}
