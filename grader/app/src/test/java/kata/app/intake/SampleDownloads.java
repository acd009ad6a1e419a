package kata.app.intake;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import kata.app.classroom.download.Download;
import kata.app.grading.Student;
import kata.app.grading.Submission;
import kata.engine.io.Folders;
import kata.engine.sources.SourceFile;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;

/** Small downloads, and what is read from them. */
public final class SampleDownloads {
    public static final byte[] HEAD = bytes("class Head {}");

    private SampleDownloads() {}

    public static byte[] bytes(String text) {
        return text.getBytes(UTF_8);
    }

    /** Files that all declare the class Head. */
    public static Map<String, byte[]> files(String... paths) {
        Map<String, byte[]> files = new LinkedHashMap<>();
        for (String path : paths) {
            files.put(path, HEAD);
        }
        return files;
    }

    public static byte[] zipOf(String... paths) {
        return Downloads.zip(files(paths));
    }

    /** A zip as other tools write it. The names may repeat. */
    public static byte[] foreignZip(String encoding, Consumer<ZipArchiveEntry> edit, String... paths)
            throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(bytes)) {
            zip.setEncoding(encoding);
            zip.setUseLanguageEncodingFlag(false);
            for (String path : paths) {
                ZipArchiveEntry entry = new ZipArchiveEntry(path);
                edit.accept(entry);
                zip.putArchiveEntry(entry);
                zip.write(HEAD);
                zip.closeArchiveEntry();
            }
        }
        return bytes.toByteArray();
    }

    /** Where the first entry starts in a zip's index. */
    static int indexOf(byte[] zip) {
        return new String(zip, ISO_8859_1).indexOf("PK\1\2");
    }

    public static Path saved(Path folder, String name, byte[] content) {
        Folders.write(folder.resolve(name), content);
        return folder.resolve(name);
    }

    public static List<Student> students(Path submissions, String... knownIds) {
        try (Download download = Download.open(submissions, Set.of(knownIds))) {
            return download.students();
        }
    }

    public static List<String> remarks(Path submissions) {
        try (Download download = Download.open(submissions, Set.of())) {
            return download.remarks();
        }
    }

    /** By id: the paths of the sources, or the problem. */
    public static Map<String, String> rows(Path submissions, String... knownIds) {
        Map<String, String> rows = new LinkedHashMap<>();
        try (Download download = Download.open(submissions, Set.of(knownIds))) {
            download.students().forEach(student -> rows.put(student.id(), row(download.read(student))));
        }
        return rows;
    }

    static String row(Submission submission) {
        return submission.problem()
                + String.join(
                        ", ",
                        submission.sources().files().stream()
                                .map(SourceFile::path)
                                .toList());
    }
}
