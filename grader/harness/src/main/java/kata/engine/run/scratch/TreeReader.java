package kata.engine.run.scratch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import kata.engine.io.Folders;
import kata.engine.os.HostSystem;
import kata.harness.data.Entry;
import kata.harness.data.Text;
import kata.harness.data.Tree;
import org.jspecify.annotations.Nullable;

/** Reads the folder that a program left behind. It follows no link and opens nothing but regular files. */
final class TreeReader {
    /** A file of this size is not read again if its size and time are as they were: it may be huge and sparse. */
    private static final long HUGE = 1L << 30;

    private static final int LONGEST_PATH = 3000;

    private final Path top;
    private final Tree given;
    private final Map<String, FileTime> laidOutAt;
    private final UnaryOperator<String> linkTarget;
    private final Map<String, Entry> entries = new TreeMap<>();

    TreeReader(Path top, Tree given, Map<String, FileTime> laidOutAt, UnaryOperator<String> linkTarget) {
        this.top = top;
        this.given = given;
        this.laidOutAt = laidOutAt;
        this.linkTarget = linkTarget;
    }

    /** Empty if the folder holds more than can be read. */
    Optional<Tree> take() throws IOException {
        return !Files.isDirectory(top, NOFOLLOW_LINKS) || read(top) ? Optional.of(Tree.of(entries)) : Optional.empty();
    }

    private boolean read(Path folder) throws IOException {
        for (Path path : Folders.childrenByForce(folder)) {
            if (path.toString().getBytes(UTF_8).length > LONGEST_PATH) {
                return false;
            }
            String name = Folders.relative(top, path);
            BasicFileAttributes kind = HostSystem.POSIX
                    ? Files.readAttributes(path, PosixFileAttributes.class, NOFOLLOW_LINKS)
                    : Files.readAttributes(path, BasicFileAttributes.class, NOFOLLOW_LINKS);
            if (kind.isSymbolicLink()) {
                entries.put(
                        name,
                        new Entry.Link(
                                linkTarget.apply(Files.readSymbolicLink(path).toString())));
            } else if (kind.isDirectory()) {
                entries.put(name, new Entry.Folder());
                if (!read(path)) {
                    return false;
                }
            } else if (!kind.isRegularFile()) {
                entries.put(name, new Entry.Special());
            } else if (kind.size() < HUGE) {
                entries.put(name, file(contentOf(path), kind));
            } else if (given.entries().get(name) instanceof Entry.File original
                    && original.content().size() == kind.size()
                    && kind.lastModifiedTime().equals(laidOutAt.get(name))) {
                entries.put(name, file(original.content(), kind));
            } else {
                return false;
            }
        }
        return true;
    }

    private static Text contentOf(Path file) throws IOException {
        if (!Files.isReadable(file)) {
            file.toFile().setReadable(true);
        }
        try (InputStream in = Files.newInputStream(file, NOFOLLOW_LINKS)) {
            return Text.read(in);
        }
    }

    private static Entry file(Text content, BasicFileAttributes attributes) {
        Entry.File file = new Entry.File(content)
                .withModified(attributes.lastModifiedTime().toInstant());
        if (attributes instanceof PosixFileAttributes posix) {
            int mode = posix.permissions().stream().mapToInt(TreeWriter::bitOf).sum();
            return file.withMode(mode).withExecutable((mode & 0100) != 0);
        }
        return file;
    }

    /** Safe to call while the program runs: what vanishes meanwhile is passed over. */
    static boolean exceeds(Path folder, long allowedBytes, int allowedEntries) {
        class Tally extends SimpleFileVisitor<Path> {
            long bytes;
            int count;

            boolean exceeded() {
                return bytes > allowedBytes || count > allowedEntries;
            }

            @Override
            public FileVisitResult preVisitDirectory(Path path, BasicFileAttributes attributes) {
                return visitFile(path, attributes);
            }

            @Override
            public FileVisitResult visitFile(Path path, BasicFileAttributes attributes) {
                count++;
                bytes += attributes.isRegularFile() ? attributes.size() : 0;
                return exceeded() ? FileVisitResult.TERMINATE : FileVisitResult.CONTINUE;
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
        Tally tally = new Tally();
        try {
            Files.walkFileTree(folder, tally);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return tally.exceeded();
    }
}
