package kata.engine.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** The files under one prefix of our own class path, whether that is a folder, a library's jar or kata.jar. */
public final class ClassPathFiles {
    private static final Map<Path, SortedMap<String, Long>> CHECKSUMS = new ConcurrentHashMap<>();

    private final Path source;
    private final String prefix;

    /** The files whose names start with the prefix, in the jar or folder that the given class came from. */
    public ClassPathFiles(Class<?> neighbour, String prefix) {
        this.source = origin(neighbour);
        this.prefix = prefix;
    }

    public static ClassPathFiles packageOf(Class<?> type) {
        return new ClassPathFiles(type, type.getPackageName().replace('.', '/') + "/");
    }

    /** One class with those nested in it. */
    public static ClassPathFiles of(Class<?> type) {
        return new ClassPathFiles(type, type.getName().replace('.', '/'));
    }

    public static Path origin(Class<?> type) {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException("cannot locate " + type, e);
        }
    }

    /** Whether a class file may refer to one of these classes. */
    public boolean areNamedIn(byte[] classFile) {
        return new String(classFile, ISO_8859_1).contains(prefix);
    }

    public String fingerprint() {
        Fingerprint fingerprint = new Fingerprint();
        if (Files.isDirectory(source)) {
            files().forEach((name, content) -> fingerprint.add(name).add(content));
            return fingerprint.hex();
        }
        // A jar already knows each entry's checksum, which saves unpacking it.
        CHECKSUMS
                .computeIfAbsent(source, ClassPathFiles::checksums)
                .subMap(prefix, prefix + Character.MAX_VALUE)
                .forEach((name, crc) -> fingerprint.add(name).add(Long.toString(crc)));
        return fingerprint.hex();
    }

    private static SortedMap<String, Long> checksums(Path file) {
        SortedMap<String, Long> checksums = new TreeMap<>();
        try (ZipFile jar = new ZipFile(file.toFile())) {
            jar.stream()
                    .filter(entry -> !entry.isDirectory())
                    .forEach(entry -> checksums.put(entry.getName(), entry.getCrc()));
        } catch (IOException e) {
            throw KataException.cannot("read", file, e);
        }
        return checksums;
    }

    /** By their full names. */
    public Map<String, byte[]> files() {
        Map<String, byte[]> files = new TreeMap<>();
        try {
            if (Files.isDirectory(source)) {
                for (Path file :
                        Folders.filesEnding(source.resolve(prefix.substring(0, prefix.lastIndexOf('/') + 1)), "")) {
                    if (Folders.relative(source, file).startsWith(prefix)) {
                        files.put(Folders.relative(source, file), Files.readAllBytes(file));
                    }
                }
            } else {
                try (ZipFile jar = new ZipFile(source.toFile())) {
                    for (ZipEntry entry : entriesOf(jar)) {
                        files.put(entry.getName(), jar.getInputStream(entry).readAllBytes());
                    }
                }
            }
        } catch (IOException e) {
            throw KataException.cannot("read", source, e);
        }
        return files;
    }

    /** A cached jar of these files alone. */
    public Path asJar(String name) {
        return asJar(name, UnaryOperator.identity());
    }

    /** A cached jar of these files with each class edited; the name must change whenever the edit does. */
    public Path asJar(String name, UnaryOperator<byte[]> edit) {
        Path folder = Cache.folder(name + "-" + fingerprint(), draft -> {
            try (ZipOutputStream jar = new ZipOutputStream(
                    new BufferedOutputStream(Files.newOutputStream(draft.resolve("classes.jar"))))) {
                jar.setLevel(0);
                for (Map.Entry<String, byte[]> file : files().entrySet()) {
                    jar.putNextEntry(new ZipEntry(file.getKey()));
                    jar.write(file.getKey().endsWith(".class") ? edit.apply(file.getValue()) : file.getValue());
                }
            }
        });
        return folder.resolve("classes.jar");
    }

    private List<? extends ZipEntry> entriesOf(ZipFile jar) {
        return jar.stream()
                .filter(entry -> entry.getName().startsWith(prefix) && !entry.isDirectory())
                .sorted(Comparator.comparing(ZipEntry::getName))
                .toList();
    }
}
