package kata.engine.run.scratch;

import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermission;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import kata.harness.data.Entry;
import kata.harness.data.Tree;

/** Writes a {@link Tree} to disk. */
public final class TreeWriter {
    private TreeWriter() {}

    /** Returns each file's time, by which a huge file can later be known to be untouched. */
    public static Map<String, FileTime> layOut(Tree tree, Path folder, UnaryOperator<String> linkTarget)
            throws IOException {
        Map<String, FileTime> times = new HashMap<>();
        for (Map.Entry<String, Entry> item : tree.entries().entrySet()) {
            Path path = folder.resolve(item.getKey());
            if (item.getValue() instanceof Entry.File file) {
                write(file, path);
                times.put(item.getKey(), Files.getLastModifiedTime(path));
            } else if (item.getValue() instanceof Entry.Folder) {
                Files.createDirectory(path);
            }
        }
        // Links come last, when all that they may point to is there.
        for (Map.Entry<String, Entry> item : tree.entries().entrySet()) {
            Path path = folder.resolve(item.getKey());
            if (item.getValue() instanceof Entry.Link link) {
                Files.createSymbolicLink(path, Path.of(linkTarget.apply(link.target())));
            } else if (item.getValue() instanceof Entry.HardLink link) {
                Files.createLink(path, folder.resolve(link.path()));
            }
        }
        return times;
    }

    private static void write(Entry.File file, Path path) throws IOException {
        try (SeekableByteChannel channel = Files.newByteChannel(
                path, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE, StandardOpenOption.SPARSE)) {
            file.content().writeTo(channel);
        }
        if (file.mode() != null || file.executable() != null) {

            int mode = file.mode() != null ? file.mode() : Objects.equals(file.executable(), true) ? 0755 : 0644;
            Set<PosixFilePermission> permissions = EnumSet.allOf(PosixFilePermission.class);
            permissions.removeIf(permission -> (mode & bitOf(permission)) == 0);
            Files.setPosixFilePermissions(path, permissions);
        }
        if (file.modified() != null) {
            Files.setLastModifiedTime(path, FileTime.from(file.modified()));
        }
    }

    static int bitOf(PosixFilePermission permission) {
        return switch (permission) {
            case OWNER_READ -> 0400;
            case OWNER_WRITE -> 0200;
            case OWNER_EXECUTE -> 0100;
            case GROUP_READ -> 040;
            case GROUP_WRITE -> 020;
            case GROUP_EXECUTE -> 010;
            case OTHERS_READ -> 04;
            case OTHERS_WRITE -> 02;
            case OTHERS_EXECUTE -> 01;
        };
    }
}
