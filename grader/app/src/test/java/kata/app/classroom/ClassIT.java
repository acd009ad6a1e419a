package kata.app.classroom;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kata.app.Checkout;
import kata.app.FurtherVariant;
import kata.app.intake.Downloads;
import kata.engine.io.Folders;
import kata.engine.io.SavedText;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClassIT {
    private static final String CLASS = "class ./folders --course ./course --sandbox off --jobs 1 --out ";

    private static final String PROPERTIES = "course/exercises/hello/test/hello/HelloProperties.java";

    @TempDir
    Path folder;

    private Map<String, Map<String, byte[]>> students;

    @BeforeEach
    void makeClass() {
        Checkout.courseOf(folder.resolve("course"), "hello");
        // jqwik's start is a third of a job's work, and most of these tests are not about checks.
        if (!Checkout.takesAll()) {
            Folders.discard(folder.resolve(PROPERTIES));
        }
        students = new TreeMap<>();
        byte[] right = Folders.read(Checkout.ROOT.resolve("solutions/hello/src/hello/Hello.java"));
        byte[] halfway = Checkout.attempt("hello-to-stage-2").getBytes(UTF_8);
        students.put("s0", Map.of("Hello.java", right));
        students.put("s1", Map.of("Hello.java", halfway));
        Downloads.write(Downloads.Layout.FOLDERS, students, folder);
    }

    private void enrol(int more) {
        IntStream.range(2, 2 + more)
                .forEach(n -> Checkout.copy(folder.resolve("folders/s" + n % 2), folder.resolve("folders/s" + n)));
    }

    /** Each word that starts with "./" is a path in the test's folder. */
    private Checkout.Result kata(String line) {
        return Checkout.kataHere(Stream.of(line.split(" "))
                .map(word -> word.startsWith("./") ? folder.resolve(word).normalize() : word)
                .toArray());
    }

    private String done(String line) {
        Checkout.Result result = kata(line);
        assertThat(result.status()).as(result.output()).isZero();
        return result.output();
    }

    private String grade(String out, String... options) {
        return done((CLASS + "./" + out + " " + String.join(" ", options)).strip());
    }

    private String refusal(String line) {
        Checkout.Result result = kata(line);
        assertThat(result.status()).as(result.output()).isEqualTo(2);
        return result.output();
    }

    @Test
    void aKilledRunResumesToTheSameGrades() throws IOException, InterruptedException {
        enrol(3);
        grade("whole");
        Path scratch = Files.createDirectory(folder.resolve("scratch"));
        List<String> command = Checkout.jar((CLASS + "resumed").split(" "));
        command.add(1, "-Djava.io.tmpdir=" + scratch);
        Process run = new ProcessBuilder(command).directory(folder.toFile()).start();
        Checkout.await(() -> "a student is graded", () -> Files.exists(folder.resolve("resumed/students/s0/.graded")));
        run.destroyForcibly().waitFor();
        assertThat(folder.resolve("resumed/grades.csv")).doesNotExist();
        Checkout.await(
                () -> "the jobs end with their run",
                () -> Checkout.processesUsing(scratch).isEmpty());

        // With this option each job prints before its first answer, as an agent may.
        Map<String, String> noisy = Map.of("JAVA_TOOL_OPTIONS", "-XX:+PrintCommandLineFlags");
        assertThat(Checkout.run(folder, noisy, Checkout.jar((CLASS + "resumed").split(" ")))
                        .output())
                .containsPattern("Graded [1-4], unchanged [1-4]\\.");
        assertThat(folder.resolve("resumed/grades.csv")).hasSameBinaryContentAs(folder.resolve("whole/grades.csv"));
        assertThat(folder.resolve("resumed/index.html")).hasSameBinaryContentAs(folder.resolve("whole/index.html"));
    }

    @Test
    void aRerunGradesOnlyWhatChanged() {
        assertThat(grade("out"))
                .contains("Graded 2, unchanged 0.", "2 students: lowest 40%, median 70%, highest 100%.");
        Folders.write(folder.resolve("folders/s0/Hello.java"), "class Hello { broken");
        Checkout.edit(folder.resolve("course/exercises/course.toml"), "labs = ", "weights = { hello = 2 }\nlabs = ");
        assertThat(grade("out")).contains("Graded 1, unchanged 1.", "lowest 0%");
        assertThat(folder.resolve("out/sources/s0/Hello.java")).hasContent("class Hello { broken");
        assertThat(grade("out", "--seed", "2")).contains("Graded 2,");
        Checkout.edit(folder.resolve("course/exercises/hello/cases/world.toml"), "greets the world", "greets all");
        assertThat(grade("out", "--seed", "2")).contains("Graded 2,");
    }

    @Test
    void threeShardsMergeToTheGradesOfOneRun() {
        enrol(2);
        Folders.write(folder.resolve("list.csv"), "ID;Name\r\ns0;Sample Zero\r\nabsent;Sample Absent\r\n");
        assertThat(grade("whole", "--roster", "./list.csv")).contains("Sample Absent", "roster.csv");
        IntStream.rangeClosed(1, 3)
                .forEach(i -> assertThat(grade("part" + i, "--shard", i + "/3")).contains("This is shard " + i + "/3"));

        done("merge ./part3 ./part1 ./part2 --out ./merged --roster ./list.csv");
        for (String file : List.of(
                "grades.csv",
                "index.html",
                "roster.csv",
                "class.json",
                "students/s2/report.html",
                "sources/s3/Hello.java")) {
            assertThat(folder.resolve("merged/" + file)).hasSameBinaryContentAs(folder.resolve("whole/" + file));
        }

        assertThat(refusal("merge ./part1 ./part3 --out ./no")).contains("Missing: shard 2/3");
        assertThat(refusal("merge ./part1 ./part2 ./part2 ./part3 --out ./no")).contains("are both shard 2/3");
        assertThat(refusal("merge ./part1 ./folders --out ./no")).contains("There is no ", "folders/class.json");
        assertThat(refusal("merge ./part1 ./part2 ./part3 --out ./part1")).contains("overlaps");
        Path record = folder.resolve("part2/class.json");
        String original = SavedText.read(record);
        Folders.discard(record);
        assertThat(refusal("merge ./part1 ./part2 ./part3 --out ./no"))
                .contains("Missing: shard 2/3", "part2 has not finished");
        Map.of(
                        "\"seed\": 1",
                        "their seed",
                        "\"course\": \"",
                        "their course",
                        "\"grader\": \"",
                        "their version",
                        "\"download\": \"",
                        "their list of students",
                        "\"format\": 1",
                        "newer kata",
                        "\"labs\": [",
                        "damaged")
                .forEach((field, complaint) -> {
                    Folders.write(record, original.replace(field, field + "7"));
                    assertThat(refusal("merge ./part1 ./part2 ./part3 --out ./no"))
                            .contains(complaint);
                });
        Folders.write(record, original);
        Folders.write(folder.resolve("folders/s0/Hello.java"), "class Hello { later");
        grade("part2", "--shard", "2/3");
        assertThat(refusal("merge ./part1 ./part2 ./part3 --out ./no")).contains("their download");
        assertThat(folder.resolve("no")).doesNotExist();
    }

    @Test
    void aRerunRemovesWhatItNoLongerStandsBehindAndNothingElse() {
        Folders.write(folder.resolve("list.csv"), "id\ns0\n");
        grade("out", "--roster", "./list.csv");
        List<String> mine =
                List.of("sources/s1/Mine.java", "students/s1/comment.txt", "students/guest/report.html", "canvas.csv");
        mine.forEach(name -> Folders.write(folder.resolve("out/" + name), "mine"));
        Folders.discard(folder.resolve("folders/s1"));
        assertThat(grade("out")).contains("unchanged 1", "canvas.csv in the result folder is not from this run");
        assertThat(Folders.filesEnding(folder.resolve("out"), ""))
                .map(file -> Folders.relative(folder.resolve("out"), file))
                .filteredOn(
                        name -> !name.contains("/s0") && !name.matches("similarity/.*(README.txt|info.csv|skeleton.*)"))
                .containsExactlyInAnyOrderElementsOf(Stream.concat(
                                mine.stream(),
                                Stream.of(
                                        ".kata-class",
                                        ".kata-grades.json",
                                        "class.json",
                                        "feedback.zip",
                                        "grades.csv",
                                        "index.html"))
                        .toList());
    }

    @Test
    void hiddenCasesCountAndShowByNameOnly() {
        Folders.write(
                folder.resolve("hidden/hello/names.toml"),
                "[[case]]\nname = 'knows the password'\nargs = ['swordfish']\nstdout = 'marlin'\n");
        assertThat(grade("out", "--hidden", "./hidden")).doesNotContain("highest 100%");
        assertThat(Folders.filesEnding(folder.resolve("out"), "").stream()
                        .map(SavedText::read)
                        .collect(joining()))
                .contains("knows the password")
                .doesNotContain("swordfish", "marlin");
        assertThat(refusal("grade ./folders/s0 --hidden ./hidden/hello"))
                .contains("is not in a folder that is named after a lab");
        assertThat(refusal("grade ./folders/s0 --hidden ./nowhere")).contains("There is no case file");
    }

    @Test
    @FurtherVariant
    void latenessComesFromTheDownload() {
        Path download = Downloads.write(
                Downloads.Layout.GRADESCOPE, Map.of("late", students.get("s0"), "excused", students.get("s0")), folder);
        Checkout.edit(
                folder.resolve("course/exercises/course.toml"),
                "labs = ",
                "due = 2026-02-28T12:00:00Z\nlate = { percent_per_day = 10 }\nextensions = { excused = 2026-03-02T00:00:00Z }\nlabs = ");
        done(CLASS.replace("folders", download.getFileName().toString()) + "./out");
        assertThat(SavedText.read(folder.resolve("out/grades.csv")))
                .contains("excused,100,100,100,0,0,100", "late,100,100,100,2,20,80");
    }

    @Test
    void aFaultOfTheGraderIsNobodysZero() {
        Checkout.copy(
                Checkout.ROOT.resolve("exercises/hello/test/hello/HelloProperties.java"), folder.resolve(PROPERTIES));
        Checkout.edit(
                folder.resolve(PROPERTIES),
                "class HelloProperties {",
                "class HelloProperties { @Property @Stage(\"errors\") void faulty() { throw new IllegalStateException(\"oops\"); }");
        Checkout.Result result = kata(CLASS + "./out");
        assertThat(result.status()).isEqualTo(2);
        assertThat(SavedText.read(folder.resolve("out/grades.csv")))
                .contains("s0,s0,,,,,,,", "is at fault, not the program", "s1,s1,40,");
    }

    @Test
    void withoutASandboxClassRefusesAndGradeSaysSo() throws IOException {
        Map<String, String> env = Map.of("PATH", Checkout.pathWithoutBubblewrap(folder.resolve("bin")));
        Checkout.Result refused = Checkout.run(folder, env, Checkout.jar("class", "folders", "--out", "out"));
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.output()).contains("install the package bubblewrap", "--sandbox off");
        assertThat(Checkout.run(folder, env, Checkout.jar("grade", "folders/s0", "--lab", "hello"))
                        .output())
                .contains("There is no sandbox here", "Total: 100 of 100", "sandbox: none");
        assertThat(Checkout.run(folder, env, Checkout.jar("grade", "folders/s0", "--sandbox", "require"))
                        .status())
                .isEqualTo(2);
    }

    @Test
    void resultsNeverOverwriteTheInput() {
        assertThat(refusal("class ./folders --sandbox off --lab hello --out ./folders/out"))
                .contains("overlaps");
        Folders.write(folder.resolve("mine/sources/s0/notes.txt"), "precious");
        assertThat(refusal("class ./folders --sandbox off --lab hello --out ./mine"))
                .contains("that kata did not write");
        assertThat(refusal("class ./folders --out ./. --roster ./roster.csv")).contains("could overwrite the roster");
    }

    @Test
    @FurtherVariant
    void theExampleClassGivesAReport() {
        assertThat(Checkout.kata(
                                folder,
                                "class",
                                Checkout.ROOT.resolve("docs/examples/class"),
                                "--lab",
                                "hello",
                                "--lab",
                                "head",
                                "--sandbox",
                                "off",
                                "--out",
                                "out")
                        .status())
                .isZero();
        assertThat(folder.resolve("out/index.html"))
                .content()
                .contains("readLine(), drops the line ending", "An option was taken for a file");
    }
}
