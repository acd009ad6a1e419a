package kata.engine.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.stream.Stream;
import kata.engine.os.HeldFiles;
import kata.engine.os.MemoryDisk;

/** Works on folders that an untrusted program may have filled: no link is followed and no pipe is opened. */
public final class Folders {
    /** Deeper folders are moved up before they are deleted, as the system refuses very long paths. */
    private static final int LONGEST_PATH = 700;

    private Folders() {}

    /** A fresh folder, by its real path, that is deleted at exit at the latest. */
    public static Path temporary() {
        return temporary(Path.of(System.getProperty("java.io.tmpdir")));
    }

    /** The same, for files that are written and deleted thousands of times. */
    public static Path temporaryInMemory() {
        return MemoryDisk.FOLDER.map(Folders::temporary).orElseGet(Folders::temporary);
    }

    private static Path temporary(Path parent) {
        try {
            return ExitCleanup.createFolder(parent);
        } catch (IOException e) {
            throw KataException.cannot("make a scratch folder in", parent, e);
        }
    }

    /** Deletes a folder made by {@link #temporary}; if something still holds it, the next try is at exit. */
    public static void discard(Path folder) {
        try {
            delete(folder);
            ExitCleanup.remove(folder);
        } catch (IOException e) {
            ExitCleanup.add(folder);
        }
    }

    public static void delete(Path path) throws IOException {
        if (Files.isDirectory(path, NOFOLLOW_LINKS)) {
            empty(path);
        }
        HeldFiles.delete(path);
    }

    public static void empty(Path folder) throws IOException {
        boolean done = false;
        while (!done) {
            done = empty(folder, folder);
        }
    }

    private static boolean empty(Path folder, Path top) throws IOException {
        boolean done = true;
        for (Path child : childrenByForce(folder)) {
            if (Files.isDirectory(child, NOFOLLOW_LINKS)) {
                if (child.toString().length() - top.toString().length() > LONGEST_PATH) {
                    unlock(child);
                    Files.move(child, top.resolve(UUID.randomUUID().toString()));
                    done = false;
                    continue;
                }
                done &= empty(child, top);
            }
            HeldFiles.delete(child);
        }
        return done;
    }

    /** Copies a file, or the regular files below a folder. */
    public static void copy(Path from, Path to) {
        try {
            if (Files.isDirectory(from)) {
                Files.createDirectories(to);
                filesEnding(from, "").forEach(file -> copy(file, to.resolve(from.relativize(file))));
            } else {
                Files.createDirectories(requireNonNull(to.toAbsolutePath().getParent()));
                Files.copy(from, to, StandardCopyOption.REPLACE_EXISTING);
            }
        } catch (IOException e) {
            throw KataException.cannot("copy " + from + " to", to, e);
        }
    }

    /** Sorted by name. */
    public static List<Path> children(Path folder) throws IOException {
        List<Path> children = new ArrayList<>();
        try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
            stream.forEach(children::add);
        } catch (DirectoryIteratorException e) {
            throw e.getCause();
        }
        children.sort(null);
        return Collections.unmodifiableList(children);
    }

    /** Lists a folder of ours even if a program took its permissions away. */
    public static List<Path> childrenByForce(Path folder) throws IOException {
        unlock(folder);
        return children(folder);
    }

    private static void unlock(Path folder) {
        java.io.File file = folder.toFile();
        if (!file.canRead() || !file.canWrite() || !file.canExecute()) {
            file.setReadable(true);
            file.setWritable(true);
            file.setExecutable(true);
        }
    }

    /** The regular files at any depth whose names end as given, sorted; none if the folder is absent. */
    public static List<Path> filesEnding(Path folder, String ending) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        // The dot makes the walk enter the folder itself even where it is a link.
        try (Stream<Path> all = Files.walk(folder.resolve("."))) {
            return all.filter(file -> Files.isRegularFile(file, NOFOLLOW_LINKS))
                    .filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(ending))
                    .map(file -> folder.resolve(folder.resolve(".").relativize(file)))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw KataException.cannot("read", folder, e);
        }
    }

    /** The path from a folder to a file in it, with {@code /} on every system. */
    public static String relative(Path folder, Path file) {
        return folder.relativize(file).toString().replace(java.io.File.separatorChar, '/');
    }

    /** Writes a file so that a reader, or a run that is killed, sees all of it or none. */
    public static void write(Path file, byte[] content) {
        try {
            Files.createDirectories(requireNonNull(file.toAbsolutePath().getParent()));
            Path draft = file.resolveSibling("." + file.getFileName() + ".part");
            // Whatever has that name may be a link.
            delete(draft);
            Files.write(draft, content);
            HeldFiles.move(draft, file);
        } catch (IOException e) {
            throw KataException.cannot("write", file, e);
        }
    }

    public static byte[] read(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw KataException.cannot("read", file, e);
        }
    }

    public static void write(Path file, String text) {
        write(file, text.getBytes(UTF_8));
    }
}
