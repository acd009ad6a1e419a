package cp;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;

/** Copies a source to its target, the path that the copy is to have. */
class Copier {
    private final Set<Path> written = new HashSet<>();
    private int status;

    /** A failure is reported here and goes no further, so one bad source never stops the others. */
    void copy(Path source, Path target) {
        try {
            copyByKind(source, target);
        } catch (NoSuchFileException e) {
            // The message of this exception and the next is only a file's name.
            fail(e.getMessage() + ": No such file or directory");
        } catch (AccessDeniedException e) {
            fail(e.getMessage() + ": Permission denied");
        } catch (IOException e) {
            fail(source + " -> " + target + ": " + e.getMessage());
        }
    }

    void fail(String message) {
        System.err.println("cp: " + message);
        status = 1;
    }

    int status() {
        return status;
    }

    private void copyByKind(Path source, Path target) throws IOException {
        if (!Files.exists(source)) {
            throw new NoSuchFileException(source.toString());
        }
        if (Files.isDirectory(source)) {
            throw new IOException("a directory needs -r");
        }
        copyFile(source, target);
    }

    private void copyFile(Path source, Path target) throws IOException {
        refuseLoss(source, target);
        copyBytes(source, target);
        written.add(target);
    }

    private void refuseLoss(Path source, Path target) throws IOException {
        refuseSameFile(source, target);
        if (Files.isDirectory(target)) {
            throw new IOException("the target is a directory");
        }
        if (Files.isSymbolicLink(target) && !Files.exists(target)) {
            throw new IOException("the target is a link that leads nowhere");
        }
        if (written.contains(target)) {
            throw new IOException("an earlier source has already gone there");
        }
    }

    /** Names cannot tell: two spellings, or two links, may lead to one file. */
    private static void refuseSameFile(Path source, Path target) throws IOException {
        if (Files.exists(source) && Files.exists(target) && Files.isSameFile(source, target)) {
            throw new IOException("they are the same file");
        }
    }

    private static void copyBytes(Path source, Path target) throws IOException {
        // Opening the target empties it, so the source is opened first.
        try (InputStream in = Files.newInputStream(source);
                OutputStream out = Files.newOutputStream(target)) {
            byte[] buffer = new byte[65536];
            for (int count = in.read(buffer); count != -1; count = in.read(buffer)) {
                out.write(buffer, 0, count);
            }
        }
    }
}
