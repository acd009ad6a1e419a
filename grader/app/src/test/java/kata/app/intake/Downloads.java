package kata.app.intake;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import kata.engine.io.Folders;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;

/** Writes the same class in each layout. Students are numbered from 1001, in the order of their names. */
public final class Downloads {
    /** When everybody handed in to Gradescope. */
    public static final Instant SUBMITTED = Instant.parse("2026-03-01T20:00:00Z");

    public enum Layout {
        FOLDERS,
        ZIPS,
        CANVAS,
        MOODLE,
        BLACKBOARD,
        BRIGHTSPACE,
        GRADESCOPE
    }

    private Downloads() {}

    /**
     * Writes a folder, or for a platform the zip that it serves, into the given folder.
     *
     * @param students by name, each with their files by path
     */
    public static Path write(Layout layout, Map<String, Map<String, byte[]>> students, Path folder) {
        Map<String, byte[]> entries = new TreeMap<>();
        Map<String, Object> metadata = new LinkedHashMap<>();
        String export = "assignment_77_export/";
        new TreeMap<>(students).forEach((name, files) -> {
            int number = numberOf(name, students);
            switch (layout) {
                case FOLDERS -> put(entries, name + "/", files);
                case ZIPS -> entries.put(name + ".zip", zip(files));
                case CANVAS -> upload(entries, idOf(layout, name, students), number, files);
                case MOODLE -> put(entries, name.replace('_', ' ') + "_" + number + "_assignsubmission_file/", files);
                case BLACKBOARD -> {
                    String stem = "Lab_1_s_" + number + "_attempt_2026-03-01-20-00-00";
                    entries.put(stem + ".txt", ("Name: " + name + " (s_" + number + ")\r\n").getBytes(UTF_8));
                    attachments(files).forEach((file, content) -> entries.put(stem + "_" + file, content));
                }
                case BRIGHTSPACE -> put(entries, number + "-77 - " + name + " - Mar 1, 2026 800 PM/", files);
                case GRADESCOPE -> {
                    put(entries, export + "submission_" + number + "/", files);
                    Map<String, String> person = new TreeMap<>(
                            Map.of(":name", name, ":sid", "" + number, ":email", "s" + number + "@example.edu"));
                    metadata.put(
                            "submission_" + number,
                            new TreeMap<>(Map.of(":submitters", List.of(person), ":created_at", SUBMITTED.toString())));
                }
            }
        });
        String name = layout.name().toLowerCase(Locale.ROOT);
        if (layout == Layout.FOLDERS || layout == Layout.ZIPS) {
            return unpacked(folder.resolve(name), entries);
        }
        if (layout == Layout.GRADESCOPE) {
            entries.put(export + "submission_metadata.yml", yaml(metadata));
        }
        Path zip = folder.resolve(name + ".zip");
        Folders.write(zip, zip(entries));
        return zip;
    }

    /** The Canvas user id, the Moodle participant and the Gradescope sid. */
    public static int numberOf(String name, Map<String, ?> students) {
        return 1001
                + (int) students.keySet().stream()
                        .filter(other -> other.compareTo(name) < 0)
                        .count();
    }

    /** The id that a student gets, if the name is safe as it is. */
    public static String idOf(Layout layout, String name, Map<String, ?> students) {
        int number = numberOf(name, students);
        return switch (layout) {
            case FOLDERS, ZIPS -> name;
            case CANVAS -> name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{M}\\p{N}_]", "") + "_" + number;
            case BLACKBOARD -> "s_" + number;
            case MOODLE, BRIGHTSPACE -> name.replace(' ', '_') + "_" + number;
            case GRADESCOPE -> String.valueOf(number);
        };
    }

    public static byte[] zip(Map<String, byte[]> files) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes, UTF_8)) {
            for (Map.Entry<String, byte[]> file : new TreeMap<>(files).entrySet()) {
                ZipEntry entry = new ZipEntry(file.getKey());
                entry.setTimeLocal(LocalDateTime.of(2026, 3, 1, 12, 0));
                zip.putNextEntry(entry);
                zip.write(file.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** A path that ends in a slash is a folder. */
    public static Path unpacked(Path folder, Map<String, byte[]> files) {
        try {
            Files.createDirectories(folder);
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                if (file.getKey().endsWith("/")) {
                    Files.createDirectories(folder.resolve(file.getKey()));
                } else {
                    Folders.write(folder.resolve(file.getKey()), file.getValue());
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return folder;
    }

    private static void put(Map<String, byte[]> entries, String folder, Map<String, byte[]> files) {
        entries.put(folder, new byte[0]);
        files.forEach((path, content) -> entries.put(folder + path, content));
    }

    private static void upload(Map<String, byte[]> entries, String owner, int number, Map<String, byte[]> files) {
        int attachment = number * 1000;
        for (Map.Entry<String, byte[]> file : attachments(files).entrySet()) {
            entries.put(owner + "_" + attachment++ + "_" + file.getKey(), file.getValue());
        }
    }

    /** Where a platform takes no folders, a student who has any hands in a zip. */
    private static Map<String, byte[]> attachments(Map<String, byte[]> files) {
        boolean flat = !files.isEmpty() && files.keySet().stream().noneMatch(path -> path.contains("/"));
        return new TreeMap<>(flat ? files : Map.of("work.zip", zip(files)));
    }

    private static byte[] yaml(Object value) {
        try {
            return new YAMLMapper().writeValueAsBytes(value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static byte[] tar(Map<String, byte[]> files, boolean gzip) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (TarArchiveOutputStream tar =
                new TarArchiveOutputStream(gzip ? new GZIPOutputStream(bytes) : bytes, "UTF-8")) {
            tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
            for (Map.Entry<String, byte[]> file : new TreeMap<>(files).entrySet()) {
                TarArchiveEntry entry = new TarArchiveEntry(file.getKey(), true);
                entry.setSize(file.getKey().endsWith("/") ? 0 : file.getValue().length);
                tar.putArchiveEntry(entry);
                tar.write(file.getValue(), 0, (int) entry.getSize());
                tar.closeArchiveEntry();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** A zip that was added to, and so holds one name twice. */
    public static byte[] zipWithTwice(String name, byte[] first, byte[] second) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(bytes)) {
            for (byte[] content : List.of(first, second)) {
                zip.putArchiveEntry(new ZipArchiveEntry(name));
                zip.write(content);
                zip.closeArchiveEntry();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
