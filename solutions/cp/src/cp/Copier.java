package cp;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermission;
import java.util.HashSet;
import java.util.Set;

/** Copies a source to its target, the path that the copy is to have. */
class Copier {
    /** Windows has no modes, and throws when it is asked for one. */
    private static final boolean HAS_MODES =
            FileSystems.getDefault().supportedFileAttributeViews().contains("posix");

    boolean recursive;
    boolean preserve;
    boolean noClobber;
    boolean verbose;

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
        } catch (IOException | DirectoryIteratorException e) {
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
        // Ask about a link first: exists and isDirectory look through it.
        boolean asLink = recursive && Files.isSymbolicLink(source);
        if (!asLink && !Files.exists(source)) {
            throw new NoSuchFileException(source.toString());
        }
        if (!asLink && Files.isDirectory(source)) {
            copyDirectory(source, target);
            return;
        }
        if (noClobber && Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
            return;
        }
        if (asLink) {
            copyLink(source, target);
        } else {
            copyFile(source, target);
        }
        announce(source, target);
    }

    private void announce(Path source, Path target) {
        if (verbose) {
            Output.print("'" + source + "' -> '" + target + "'\n");
        }
    }

    private void copyDirectory(Path source, Path target) throws IOException {
        if (!recursive) {
            throw new IOException("a directory needs -r");
        }
        // Only a path that exists has a real path, so a new target is judged by its parent.
        Path place = Files.exists(target) ? target : target.toAbsolutePath().getParent();
        if (place.toRealPath().startsWith(source.toRealPath())) {
            throw new IOException("a directory cannot be copied into itself");
        }
        if (!Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
            Files.createDirectory(target);
            announce(source, target);
        } else if (!Files.isDirectory(target, LinkOption.NOFOLLOW_LINKS)) {
            throw new IOException("a directory cannot replace a file");
        }
        try (DirectoryStream<Path> children = Files.newDirectoryStream(source)) {
            for (Path child : children) {
                copy(child, target.resolve(child.getFileName()));
            }
        }
    }

    private static void copyLink(Path source, Path target) throws IOException {
        if (Files.isDirectory(target, LinkOption.NOFOLLOW_LINKS)) {
            throw new IOException("a link cannot replace a directory");
        }
        if (!Files.isSymbolicLink(target)) {
            refuseSameFile(source, target);
        } else if (source.toRealPath(LinkOption.NOFOLLOW_LINKS).equals(target.toRealPath(LinkOption.NOFOLLOW_LINKS))) {
            throw new IOException("they are the same link");
        }
        Files.copy(source, target, LinkOption.NOFOLLOW_LINKS, StandardCopyOption.REPLACE_EXISTING);
    }

    private void copyFile(Path source, Path target) throws IOException {
        if (recursive && !Files.isRegularFile(source)) {
            throw new IOException("-r leaves out a special file, as a pipe might never end");
        }
        refuseLoss(source, target);
        boolean isNew = !Files.exists(target);
        copyBytes(source, target);
        written.add(target);
        if (isNew && HAS_MODES && Files.getPosixFilePermissions(source).contains(PosixFilePermission.OWNER_EXECUTE)) {
            target.toFile().setExecutable(true);
        }
        if (preserve) {
            Files.setLastModifiedTime(target, Files.getLastModifiedTime(source));
            if (HAS_MODES) {
                Files.setPosixFilePermissions(target, Files.getPosixFilePermissions(source));
            }
        }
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
