package kata.engine.os;

import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.time.temporal.ChronoField;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a file system can do, found out by trying each thing once and reading the result back. */
public final class FileSystemProbe {
    /** Of the place where programs run. */
    public static final FileSystemProbe SCRATCH =
            new FileSystemProbe(MemoryDisk.FOLDER.orElseGet(() -> Path.of(System.getProperty("java.io.tmpdir"))));

    private static final Pattern TAKEN_EVERYWHERE =
            Pattern.compile("(?i)(?!(con|prn|aux|nul|com\\d|lpt\\d)(\\.|$))[\\w.-]*[\\w-]");
    private static final long HOLE = 256 << 20;

    private interface Trial {
        boolean worksIn(Path emptyFolder) throws IOException;
    }

    private final Path parent;
    private final Map<List<Object>, Boolean> known = new ConcurrentHashMap<>();

    public FileSystemProbe(Path parent) {
        this.parent = parent;
    }

    public boolean hasSymbolicLinks() {
        return works(
                folder -> Files.isSymbolicLink(
                        Files.createSymbolicLink(folder.resolve("link"), folder.resolve("nowhere"))),
                "links");
    }

    public boolean hasHardLinks() {
        return works(
                folder -> {
                    Path file = Files.createFile(folder.resolve("file"));
                    return Files.isSameFile(file, Files.createLink(folder.resolve("twin"), file));
                },
                "hard links");
    }

    public boolean hasModes() {
        return works(
                folder -> {
                    Set<PosixFilePermission> mode = PosixFilePermissions.fromString("rw-r-x---");
                    return mode.equals(Files.getPosixFilePermissions(
                            Files.setPosixFilePermissions(Files.createFile(folder.resolve("file")), mode)));
                },
                "modes");
    }

    /** Whether a file's gaps take no room. Another program may fill the disk meanwhile, so one success is enough. */
    public boolean hasSparseFiles() {
        return works(folder -> leavesHole(folder.resolve("first")) || leavesHole(folder.resolve("second")), "holes");
    }

    private static boolean leavesHole(Path file) throws IOException {
        java.io.File disk = file.resolveSibling(".").toFile();
        long free = disk.getFreeSpace();
        try (SeekableByteChannel channel = Files.newByteChannel(
                file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE, StandardOpenOption.SPARSE)) {
            channel.position(HOLE).write(ByteBuffer.allocate(1));
        }
        return free - disk.getFreeSpace() < HOLE / 2;
    }

    /** Whether a file's time keeps as fine a fraction of a second as this one has. */
    public boolean keepsFractionOf(Instant modified) {
        int nanos = modified.get(ChronoField.NANO_OF_SECOND);
        FileTime time = FileTime.from(Instant.ofEpochSecond(1_000_000_000, nanos));
        return nanos == 0
                || works(
                        folder -> time.equals(Files.getLastModifiedTime(
                                Files.setLastModifiedTime(Files.createFile(folder.resolve("file")), time))),
                        "time",
                        nanos);
    }

    /** Whether a file can have that name, and is listed by it. */
    public boolean keepsName(String name) {
        return TAKEN_EVERYWHERE.matcher(name).matches()
                || works(
                        folder -> {
                            Path file = folder.resolve(name);
                            if (!folder.equals(file.getParent())) {
                                return false;
                            }
                            Files.createFile(file);
                            return childrenOf(folder).stream()
                                    .anyMatch(child ->
                                            child.getFileName().toString().equals(name));
                        },
                        "name",
                        name);
    }

    public boolean tellsApart(String name, String other) {
        return works(
                folder -> Files.notExists(Files.createFile(folder.resolve(name)).resolveSibling(other)),
                "apart",
                name,
                other);
    }

    /** Whether a failure is worded as on Unix, where kata pins the language of a program's messages. */
    public boolean wordsErrorsAsUnix() {
        return HostSystem.POSIX
                || works(
                        folder -> {
                            try {
                                new FileInputStream(folder.resolve("absent").toFile()).close();
                                return false;
                            } catch (FileNotFoundException e) {
                                return String.valueOf(e.getMessage()).contains("No such file or directory");
                            }
                        },
                        "errors");
    }

    private boolean works(Trial trial, Object... question) {
        return known.computeIfAbsent(List.of(question), unused -> {
            try {
                return inEmptyFolder(trial);
            } catch (IOException e) {
                throw new UncheckedIOException("cannot try out the file system in " + parent, e);
            }
        });
    }

    private boolean inEmptyFolder(Trial trial) throws IOException {
        Path folder = Files.createTempDirectory(parent, "kata-");
        try {
            return trial.worksIn(folder);
        } catch (IOException | UnsupportedOperationException | InvalidPathException refused) {
            return false;
        } finally {
            for (Path child : childrenOf(folder)) {
                HeldFiles.delete(child);
            }
            HeldFiles.delete(folder);
        }
    }

    private static List<Path> childrenOf(Path folder) throws IOException {
        try (Stream<Path> children = Files.list(folder)) {
            return children.toList();
        }
    }
}
