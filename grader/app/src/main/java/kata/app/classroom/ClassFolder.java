package kata.app.classroom;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import kata.app.files.Json;
import kata.app.grading.Report;
import kata.app.grading.Student;
import kata.app.report.ReportFiles;
import kata.app.report.StudentExtras;
import kata.engine.io.Folders;
import kata.engine.io.KataException;
import kata.engine.io.SavedText;
import kata.engine.sources.SourceFile;

/** The folder that a class's results are written to. One run at a time may hold it. */
public final class ClassFolder implements AutoCloseable {
    static final String RECORD = "class.json";
    private static final String LOCK = ".kata-class";
    private static final String STAMP = ".graded";
    private static final List<String> OWN_FOLDERS = List.of("students", "sources");

    /** In the order in which they are deleted. */
    private static final List<String> STUDENT_FILES =
            List.of(STAMP, ReportFiles.JSON, ReportFiles.HTML, ReportFiles.MARKDOWN, ReportFiles.JUNIT);

    private final Path root;
    private final FileChannel lock;

    /**
     * Makes the folder and locks it.
     *
     * @param inputs what the run reads, and so must not write into
     */
    public ClassFolder(Path root, List<Path> inputs) {
        this.root = root;
        Path full = root.toAbsolutePath().normalize();
        for (Path input : inputs) {
            Path read = input.toAbsolutePath().normalize();
            if (full.startsWith(read) || OWN_FOLDERS.stream().anyMatch(name -> read.startsWith(full.resolve(name)))) {
                throw new KataException(
                        "--out " + root + " overlaps " + input + ", which is being read. Choose a folder outside it.");
            }
        }
        if (Stream.of(LOCK, RECORD).noneMatch(name -> Files.exists(root.resolve(name)))
                && Stream.concat(OWN_FOLDERS.stream(), Stream.of(SimilarityFolders.FOLDER, FeedbackZip.FILE))
                        .anyMatch(name -> Files.exists(root.resolve(name)))) {
            throw new KataException(
                    root
                            + " has a students or sources folder, or feedback.zip or similarity, that kata did not write. Choose another --out.");
        }
        ReportFiles.prepare(root);
        try {
            lock = FileChannel.open(root.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (isTaken(lock)) {
                lock.close();
                throw new KataException(
                        "Another kata is writing to " + root + ". Wait for it, or give each shard its own --out.");
            }
            // Only a run that finishes leaves a record, so that half a shard is never merged.
            Files.deleteIfExists(root.resolve(RECORD));
        } catch (IOException e) {
            throw KataException.cannot("write to", root, e);
        }
    }

    private static boolean isTaken(FileChannel file) {
        try {
            return file.tryLock() == null;
        } catch (IOException noLocksOnThisFileSystem) {
            return false;
        }
    }

    /** Whether a run began to write there, and was stopped or is still going. */
    static boolean isUnfinished(Path root) {
        return Files.exists(root.resolve(LOCK)) && !Files.exists(root.resolve(RECORD));
    }

    Path root() {
        return root;
    }

    /** Whether the student's reports are all there, and were made from the same inputs. */
    boolean holds(Student student, String stamp) {
        Path folder = reportsOf(student);
        return STUDENT_FILES.stream().allMatch(name -> Files.exists(folder.resolve(name)))
                && SavedText.read(folder.resolve(STAMP)).startsWith(stamp + "\n");
    }

    /** The stamp goes first and comes last, so that a run which is killed in between grades this student again.
     * It also lists the sources, which tells them from what a person has put beside them. */
    void store(Student student, String stamp, Report report, List<SourceFile> ownSources) {
        forget(student);
        StringBuilder written = new StringBuilder(stamp + "\n");
        flatNames(ownSources).forEach((name, source) -> {
            Folders.write(sourcesOf(student).resolve(name), source.text());
            written.append(name)
                    .append('\n')
                    .append(name)
                    .append('\t')
                    .append(source.shown())
                    .append('\n');
        });
        ReportFiles.write(report, StudentExtras.NONE, reportsOf(student));
        Folders.write(reportsOf(student).resolve(STAMP), written.toString());
    }

    /** By a name that every system takes, and that no other of them has. */
    static Map<String, SourceFile> flatNames(List<SourceFile> sources) {
        Set<String> taken = new HashSet<>();
        Map<String, SourceFile> named = new LinkedHashMap<>();
        for (SourceFile source : sources) {
            String stem = source.stem().replaceAll("[^A-Za-z0-9_]", "_").replaceFirst("(?<=^.{60}).*", "");
            String name = stem;
            for (int copy = 2; !taken.add(name.toLowerCase(Locale.ROOT)); copy++) {
                name = stem + "-" + copy;
            }
            named.put(name + ".java", source);
        }
        return named;
    }

    /** By the paths that they had in the submission, where the stamp has those. */
    List<SourceFile> storedSources(Student student) {
        Path stamp = reportsOf(student).resolve(STAMP);
        List<String> lines = Files.exists(stamp) ? SavedText.read(stamp).lines().toList() : List.of();
        Map<String, String> paths = lines.stream()
                .map(line -> line.split("\t", 2))
                .filter(pair -> pair.length == 2)
                .collect(toMap(pair -> pair[0], pair -> pair[1], (first, second) -> first));
        return Folders.filesEnding(sourcesOf(student), ".java").stream()
                .filter(file -> lines.size() < 2 || lines.contains(String.valueOf(file.getFileName())))
                .map(file -> new SourceFile(
                        paths.getOrDefault(String.valueOf(file.getFileName()), String.valueOf(file.getFileName())),
                        SavedText.read(file)))
                .toList();
    }

    /** The pages follow the adjustments, which can change without any grading. */
    void rewritePages(Student student, String page, String markdown) {
        Folders.write(reportsOf(student).resolve(ReportFiles.HTML), page);
        Folders.write(reportsOf(student).resolve(ReportFiles.MARKDOWN), markdown);
    }

    void forget(Student student) {
        forget(student.id());
    }

    private void forget(String id) {
        Path reports = root.resolve("students").resolve(id);
        Path sources = root.resolve("sources").resolve(id);
        String stamp = Files.exists(reports.resolve(STAMP)) ? SavedText.read(reports.resolve(STAMP)) : "";
        try {
            for (String name : STUDENT_FILES) {
                Files.deleteIfExists(reports.resolve(name));
            }
            for (Path file : Files.isDirectory(sources, NOFOLLOW_LINKS) ? Folders.children(sources) : List.<Path>of()) {
                // The first release's stamp has no list, and a run that was killed leaves no stamp.
                if (stamp.contains("\n")
                        ? stamp.contains("\n" + file.getFileName() + "\n")
                        : file.toString().endsWith(".java")) {
                    Files.delete(file);
                }
            }
            for (Path folder : List.of(reports, sources)) {
                if (Files.isDirectory(folder, NOFOLLOW_LINKS)
                        && Folders.children(folder).isEmpty()) {
                    Files.delete(folder);
                }
            }
        } catch (IOException e) {
            throw KataException.cannot("write to", reports, e);
        }
    }

    /** Removes what an earlier run wrote about anybody else. */
    void keepOnly(List<Student> students) {
        Set<String> ids = students.stream().map(Student::id).collect(toSet());
        Path all = root.resolve("students");
        try {
            for (Path folder : Files.isDirectory(all) ? Folders.children(all) : List.<Path>of()) {
                String id = String.valueOf(folder.getFileName());
                // Where case does not count, the folder of a student who is still there may be spelled otherwise.
                if (!ids.contains(id) && Files.exists(folder.resolve(STAMP)) && !isOneOf(folder, ids)) {
                    forget(id);
                }
            }
        } catch (IOException e) {
            throw KataException.cannot("write to", all, e);
        }
    }

    private static boolean isOneOf(Path folder, Set<String> ids) throws IOException {
        for (String id : ids) {
            if (Files.exists(folder.resolveSibling(id)) && Files.isSameFile(folder, folder.resolveSibling(id))) {
                return true;
            }
        }
        return false;
    }

    void copyFrom(Path part, Student student) {
        forget(student);
        for (String name : OWN_FOLDERS) {
            Path from = part.resolve(name).resolve(student.id());
            if (Files.isDirectory(from)) {
                Folders.copy(from, root.resolve(name).resolve(student.id()));
            }
        }
    }

    static Report reportIn(Path root, Student student) {
        Path file = root.resolve("students").resolve(student.id()).resolve(ReportFiles.JSON);
        try {
            return Json.read(file, Report.class);
        } catch (IOException e) {
            throw new KataException(
                    file + " is missing or damaged. Delete that student's folder, and run kata class again.", e);
        }
    }

    private Path reportsOf(Student student) {
        return root.resolve("students").resolve(student.id());
    }

    private Path sourcesOf(Student student) {
        return root.resolve("sources").resolve(student.id());
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
