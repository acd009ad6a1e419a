package cp;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ByteChannel;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Set;

/** Copies a file, a link or a whole tree to the path that the copy is to have. */
final class Copier {
    private final Options options;
    private final Report report;

    // The system reads into a direct buffer and writes from it, with no detour through the heap.
    private final ByteBuffer buffer = ByteBuffer.allocateDirect(256 * 1024);

    Copier(Options options, Report report) {
        this.options = options;
        this.report = report;
    }

    /** A failure is reported here and goes no further, so that one bad file never stops the others. */
    void copy(Path source, Path target) {
        try {
            copyByKind(source, target);
        } catch (IOException e) {
            report.failed(source, target, e);
        } catch (DirectoryIteratorException e) {
            report.failed(source, target, e.getCause());
        }
    }

    private void copyByKind(Path source, Path target) throws IOException {
        boolean recursive = options.has(Flag.RECURSIVE);
        LinkOption[] links = recursive ? new LinkOption[] {NOFOLLOW_LINKS} : new LinkOption[0];
        BasicFileAttributes kind = Files.readAttributes(source, BasicFileAttributes.class, links);
        if (recursive ? kind.isOther() : kind.isDirectory()) {
            // Reading a pipe in the middle of a tree could wait for ever, and Java cannot make a new one.
            String reason = recursive ? "is a special file, which -r leaves out" : "is a directory, which needs -r";
            throw new FileSystemException(source.toString(), null, reason);
        }
        if (kind.isDirectory()) {
            copyDirectory(source, target);
        } else if (!options.has(Flag.NO_CLOBBER) || !Files.exists(target, NOFOLLOW_LINKS)) {
            if (kind.isSymbolicLink()) {
                copyLink(source, target);
            } else {
                copyFile(source, target);
            }
            announce(source, target);
        }
    }

    private void copyFile(Path source, Path target) throws IOException {
        Guards.refuseSameFile(source, target);
        Metadata metadata = Metadata.of(source);
        // Writing into an existing file keeps its mode and its other names. CREATE_NEW refuses a dangling link.
        Set<OpenOption> opening = Set.of(WRITE, Files.exists(target) ? TRUNCATE_EXISTING : CREATE_NEW);
        // The source is opened first: if that fails, the target has not been emptied.
        try (ByteChannel in = Files.newByteChannel(source);
                ByteChannel out = Files.newByteChannel(target, opening, metadata.forNewFile())) {
            pour(in, out);
        }
        preserve(metadata, target);
    }

    /** Reads to the end rather than trusting a size: pipes and the files of /proc claim to be empty. */
    private void pour(ByteChannel in, ByteChannel out) throws IOException {
        while (in.read(buffer.clear()) != -1) {
            buffer.flip();
            while (buffer.hasRemaining()) {
                out.write(buffer);
            }
        }
    }

    private static void copyLink(Path source, Path target) throws IOException {
        Guards.refuseLossToLink(source, target);
        Path pointsTo = Files.readSymbolicLink(source);
        Files.deleteIfExists(target);
        Files.createSymbolicLink(target, pointsTo);
    }

    private void copyDirectory(Path source, Path target) throws IOException {
        Guards.refuseIntoItself(source, target);
        Metadata metadata = Metadata.of(source);
        if (!Files.isDirectory(target, NOFOLLOW_LINKS)) {
            Files.createDirectory(target, metadata.forNewDirectory());
            announce(source, target);
        }
        try (DirectoryStream<Path> children = Files.newDirectoryStream(source)) {
            for (Path child : children) {
                copy(child, target.resolve(child.getFileName()));
            }
        }
        // This comes last, because filling a directory changes its time.
        preserve(metadata, target);
    }

    private void preserve(Metadata metadata, Path target) throws IOException {
        if (options.has(Flag.PRESERVE)) {
            metadata.applyTo(target);
        }
    }

    private void announce(Path source, Path target) {
        if (options.has(Flag.VERBOSE)) {
            report.print("'" + source + "' -> '" + target + "'\n");
        }
    }
}
