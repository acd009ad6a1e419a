package kata.engine.run.scratch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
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

/** Reads the folder that a program left behind. It follows no link and opens nothing but regular files. */
final class TreeReader {
    /** A file of this size is not read again if its size and time are as they were: it may be huge and sparse. */
    private static final long HUGE = 1L << 30;

    private static final int LONGEST_PATH = 3000;

    private final Path top;
    private final DiskUse use;
    private final Tree given;
    private final Map<String, FileTime> laidOutAt;
    private final UnaryOperator<String> linkTarget;
    private final Map<String, Entry> entries = new TreeMap<>();

    TreeReader(Path top, DiskUse use, Tree given, Map<String, FileTime> laidOutAt, UnaryOperator<String> linkTarget) {
        this.use = use;
        this.top = top;
        this.given = given;
        this.laidOutAt = laidOutAt;
        this.linkTarget = linkTarget;
    }

    /** Empty if the folder, with what stands beside it, holds more than it may or than can be read. */
    Optional<Tree> take() throws IOException {
        for (Path path : Folders.childrenByForce(requireNonNull(top.getParent()))) {
            boolean isTop = path.equals(top) && Files.isDirectory(top, NOFOLLOW_LINKS);
            boolean fits = isTop ? use.add(attributesOf(top)) && read(top, "") : use.addAll(path);
            if (!fits) {
                return Optional.empty();
            }
        }
        return Optional.of(Tree.of(entries));
    }

    private boolean read(Path folder, String prefix) throws IOException {
        for (Path path : Folders.childrenByForce(folder)) {
            if (path.toString().getBytes(UTF_8).length > LONGEST_PATH) {
                return false;
            }
            String name = prefix + path.getFileName();
            BasicFileAttributes kind = attributesOf(path);
            if (!use.add(kind)) {
                return false;
            }
            if (kind.isSymbolicLink()) {
                entries.put(
                        name,
                        new Entry.Link(
                                linkTarget.apply(Files.readSymbolicLink(path).toString())));
            } else if (kind.isDirectory()) {
                entries.put(name, new Entry.Folder());
                if (!read(path, name + "/")) {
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

    private static BasicFileAttributes attributesOf(Path path) throws IOException {
        return HostSystem.POSIX
                ? Files.readAttributes(path, PosixFileAttributes.class, NOFOLLOW_LINKS)
                : Files.readAttributes(path, BasicFileAttributes.class, NOFOLLOW_LINKS);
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
}
