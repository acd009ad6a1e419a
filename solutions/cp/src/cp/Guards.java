package cp;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Refuses the copies that would destroy data or never end. Each guard runs before anything is written. */
final class Guards {
    private Guards() {}

    /** Only the file system can tell: two spellings, a hard link and a symbolic link may all lead to one file. */
    static void refuseSameFile(Path source, Path target) throws IOException {
        if (Files.exists(source) && Files.exists(target) && Files.isSameFile(source, target)) {
            throw refusal(source, target, "they are the same file");
        }
    }

    static void refuseIntoItself(Path directory, Path target) throws IOException {
        if (placeOf(target).startsWith(directory.toRealPath())) {
            throw refusal(directory, target, "a directory cannot be copied into itself");
        }
    }

    /** A link takes the place of its target, which must not be a directory, that link, or the file behind it. */
    static void refuseLossToLink(Path link, Path target) throws IOException {
        if (Files.isDirectory(target, NOFOLLOW_LINKS)) {
            throw refusal(link, target, "a link cannot replace a directory");
        }
        if (placeOf(link).equals(placeOf(target))) {
            throw refusal(link, target, "they are the same link");
        }
        if (!Files.isSymbolicLink(target)) {
            refuseSameFile(link, target);
        }
    }

    /** Where a name really is. toRealPath alone will not do, as the name may not exist yet. */
    private static Path placeOf(Path path) throws IOException {
        Path directory = path.resolveSibling(".").toRealPath();
        return directory.resolve(path.toFile().getName()).normalize();
    }

    private static IOException refusal(Path source, Path target, String reason) {
        return new FileSystemException(source.toString(), target.toString(), reason);
    }
}
