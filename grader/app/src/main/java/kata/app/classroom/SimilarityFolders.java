package kata.app.classroom;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import kata.app.grading.Student;
import kata.app.sheet.Csv;
import kata.engine.io.Folders;
import kata.engine.sources.SourceFile;

/** The class's sources, laid out for JPlag and for Dolos. Neither is part of kata. */
final class SimilarityFolders {
    static final String FOLDER = "similarity";

    private static final List<String> WRITTEN = List.of(
            "jplag/submissions",
            "jplag/skeleton",
            "jplag/README.txt",
            "dolos/files",
            "dolos/info.csv",
            "dolos/README.txt");
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss 'UTC'", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    private final Path jplag;
    private final Path dolos;
    private final List<List<String>> info =
            new ArrayList<>(List.of(List.of("filename", "full_name", "label", "created_at", "ignored")));
    private final boolean hasSkeleton;

    SimilarityFolders(Path results, List<SourceFile> skeleton) {
        this.jplag = results.resolve(FOLDER).resolve("jplag");
        this.dolos = results.resolve(FOLDER).resolve("dolos");
        this.hasSkeleton = !skeleton.isEmpty();
        if (hasSkeleton) {
            writeEach(jplag.resolve("skeleton"), skeleton);

            writeJoined("files/given/skeleton.java", skeleton, List.of("skeleton", "skeleton", "", "true"));
        }
    }

    /** What a tool has written beside kata's files stays. */
    static void remove(Path results) {
        WRITTEN.forEach(name -> Folders.discard(results.resolve(FOLDER).resolve(name)));
    }

    void add(Student student, List<SourceFile> sources) {
        if (!sources.isEmpty()) {
            writeEach(jplag.resolve("submissions").resolve(student.id()), sources);
            writeJoined(
                    "files/" + student.id() + ".java",
                    sources,
                    List.of(
                            Csv.text(student.name()),
                            "student",
                            student.submitted() == null ? "" : TIME.format(student.submitted()),
                            "false"));
        }
    }

    private static void writeEach(Path folder, List<SourceFile> sources) {
        ClassFolder.flatNames(sources).forEach((name, source) -> Folders.write(folder.resolve(name), source.text()));
    }

    /** Dolos compares single files, and takes only one as given code. */
    private void writeJoined(String name, List<SourceFile> sources, List<String> facts) {
        Folders.write(
                dolos.resolve(name), sources.stream().map(SourceFile::text).collect(joining("\n")));
        info.add(Stream.concat(Stream.of(name), facts.stream()).toList());
    }

    void finish() {
        Folders.write(dolos.resolve("info.csv"), Csv.write(info, ',', "\n"));
        Folders.write(
                dolos.resolve("README.txt"),
                "In this folder, with Node.js installed:\n\n    npx @dodona/dolos run --language java info.csv\n");
        Folders.write(
                jplag.resolve("README.txt"),
                "In this folder, with JPlag's jar saved here as jplag.jar:\n\n    java -jar jplag.jar -l java "
                        + (hasSkeleton ? "-bc skeleton " : "") + "submissions\n");
    }
}
