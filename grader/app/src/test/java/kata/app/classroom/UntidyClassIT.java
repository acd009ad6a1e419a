package kata.app.classroom;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import kata.app.Checkout;
import kata.app.FurtherVariant;
import kata.app.grading.reference.Reference;
import kata.app.intake.Downloads;
import kata.engine.course.Course;
import kata.engine.course.Lab;
import kata.engine.io.Folders;
import kata.engine.io.SavedText;
import kata.engine.sources.Sources;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real hand-ins and downloads, from the command to grades.csv. */
class UntidyClassIT {
    private static final String RIGHT = SavedText.read(Checkout.ROOT.resolve("solutions/hello/src/hello/Hello.java"))
            .replace("package hello;", "");
    private static final String EARLY =
            "class Hello { public static void main(String[] a) { System.out.println(\"Hello world\"); } }";
    private static final String WORLD = "greet(\"world\")";

    @TempDir
    Path folder;

    private final Map<String, byte[]> files = new TreeMap<>();
    private String printed = "";

    private void put(String... pathsAndTexts) {
        for (int i = 0; i < pathsAndTexts.length; i += 2) {
            files.put(pathsAndTexts[i], pathsAndTexts[i + 1].getBytes(UTF_8));
        }
    }

    /** By id: the grade, and whether the row is flagged. */
    private Map<String, String> grade(Object... options) throws IOException {
        Folders.write(folder.resolve("class.zip"), Downloads.zip(files));
        Checkout.Result result = Checkout.kataHere(Stream.concat(
                        Stream.of(
                                "class",
                                folder.resolve("class.zip"),
                                "--lab",
                                "hello",
                                "--sandbox",
                                "off",
                                "--jobs",
                                Checkout.EXHAUSTIVE ? 2 : 1,
                                "--out",
                                folder.resolve("out")),
                        Stream.of(options))
                .toArray());
        assertThat(result.status()).as(result.output()).isZero();
        printed = result.output();
        Map<String, String> rows = new TreeMap<>();
        for (CSVRecord row : CSVParser.parse(
                written("grades.csv"), CSVFormat.DEFAULT.builder().setHeader().get())) {
            assertThat(row.get("grade") + row.get("note")).isNotEqualTo("0");
            rows.put(row.get("id"), row.get("grade") + (row.get("review").isEmpty() ? "" : " flagged"));
        }
        return rows;
    }

    private String written(String name) {
        return SavedText.read(folder.resolve("out").resolve(name));
    }

    private Path sheet(String text, Charset charset) {
        Folders.write(folder.resolve("sheet"), text.getBytes(charset));
        return folder.resolve("sheet");
    }

    @Test
    void everyGradeIsRightOrSaysThatItMayNotBe() throws IOException {
        put(
                "build/src/main/java/Hello.java",
                RIGHT,
                "build/build/tmp/Hello.java",
                EARLY,
                "equal/a/Hello.java",
                EARLY,
                "equal/b/Hello.java",
                RIGHT,
                "main/Main.java",
                RIGHT.replace("Hello", "Main").replace("\"Main", "\"Hello"),
                "import/Hello.java",
                "import javafx.util.Pair;" + RIGHT,
                "newer/Hello.java",
                "void main() { IO.println(\"Hello world\"); }",
                "rar/Hello.java",
                EARLY,
                "rar/final.rar",
                "Rar!",
                "pdf/Hello.pdf",
                "%PDF-",
                "reflection/Hello.java",
                RIGHT.replace(
                        WORLD,
                        "greet(Class.forName(Hello.class.getModule(), \"World\").getName().toLowerCase(java.util.Locale.ROOT))"),
                "reflection/World.java",
                "class World {}");
        files.put("twice.zip", Downloads.zipWithTwice("Hello.java", EARLY.getBytes(UTF_8), RIGHT.getBytes(UTF_8)));
        files.put("tar.tar.gz", Downloads.tar(Map.of("lab/Hello.java", RIGHT.getBytes(UTF_8)), true));
        files.put("jar/work.jar", Downloads.zip(Map.of("Hello.java", RIGHT.getBytes(UTF_8))));
        Path course = Checkout.courseOf(folder.resolve("course"), "hello");
        Checkout.edit(course.resolve("exercises/course.toml"), "labs = ", "java = 17\nlabs = ");
        assertThat(grade("--course", course))
                .hasToString(
                        "{build=100, equal=100 flagged, import=100, jar=100, main=100 flagged, newer=0 flagged, pdf=0 flagged, rar=10 flagged, reflection=100, tar=100, twice=100 flagged}");
        assertThat(printed).contains("6 rows to review");
        assertThat(written("index.html"))
                .containsSubsequence("To review: 6 of 11", "needs Java 25", "final.rar was not read", "Median grade");
        for (String report : List.of("report.html", "report.md")) {
            assertThat(written("students/import/" + report)).contains("Graded: ", "Hello.java", "javafx.util.Pair");
            assertThat(written("students/equal/" + report)).contains("For review:", "b/Hello.java");
        }
        assertThat(written("students/build/report.json")).contains("\"file\": \"src/main/java/Hello.java\"");
    }

    @Test
    @FurtherVariant
    void aMoodleTeamIsLateByItsWorksheet() throws IOException {
        put("Team Red_12_assignsubmission_file/Hello.java", RIGHT);
        Path course = Checkout.courseOf(folder.resolve("course"), "hello");
        Checkout.edit(
                course.resolve("exercises/course.toml"),
                "labs = ",
                "due = 2026-03-13T23:00:00-04:00\nlate = { percent_per_day = 10 }\nextensions = { 12 = 2027-01-01T00:00:00Z }\nlabs = ");
        String sheet =
                "Identifier,Full name,Group,Grade,Maximum Grade,Last modified (submission),Last modified (grade)\nParticipant 12,Bo Tern,Team Blue,,10,-,-\nParticipant 31,Ana Roe,Team Red,,10,\"Friday, 13 March 2026, 11:58 PM\",-\n";
        assertThat(grade("--course", course, "--roster", sheet(sheet, UTF_8))).hasToString("{Team_Red_12=90}");
        assertThat(written("moodle.csv")).isEqualTo(sheet.replace("Red,,", "Red,9,"));
    }

    @Test
    void blackboardsLastAttemptGoesIntoTheColumnThatTheDownloadNames() throws IOException {
        String stem = "Lab 1_a_roe_attempt_2026-03-1";
        put(
                stem + "2-10-00-00_Hello.java",
                EARLY,
                stem + "3-09-00-00_Hello.java",
                RIGHT,
                stem + "3-09-00-00.txt",
                "Name: Ana Roe (a_roe)\n");
        assertThat(grade(
                        "--roster",
                        sheet(
                                "Username\tLab 1 [Total Pts: 10 Score] |1\tLab 10 [Total Pts: 10 Score] |2\na_roe\t\t\n",
                                StandardCharsets.UTF_16)))
                .hasToString("{a_roe=100}");
        assertThat(written("blackboard.csv")).endsWith("\"a_roe\",\"10\",\"\"\n");
    }

    @Test
    @FurtherVariant
    void brightspaceGoesByNameAndFlagsNamesakes() throws IOException {
        put(
                "1-9 - Ana Roe - Mar 12, 2026 1000 AM - Hello.java",
                EARLY,
                "1-9 - Ana Roe - Mar 13, 2026 958 PM - Hello.java",
                RIGHT,
                "2-9 - Bo Tern - Mar 13, 2026 958 PM - Hello.java",
                EARLY);
        assertThat(grade(
                        "--roster",
                        sheet(
                                "Username,Last Name,First Name,Lab Points Grade <Numeric MaxPoints:10>,End-of-Line Indicator\n#2,Roe,Ana,,#\n#b,Tern,Bo,,#\n#c,Tern,Bo,,#\n",
                                UTF_8)))
                .hasToString("{Ana_Roe_1=100, Bo_Tern_2=10 flagged}");
        assertThat(written("brightspace.csv")).endsWith("#2,Roe,Ana,10,#\n#b,Tern,Bo,,#\n#c,Tern,Bo,,#\n");
    }

    @Test
    void tidyWorkOfAnyQualityIsNeverFlagged() throws IOException {
        Course course = Course.read(Checkout.ROOT);
        Lab lab = course.lab("hello");
        List<String> programs = new ArrayList<>(List.of(
                RIGHT,
                EARLY,
                RIGHT.replaceFirst(";\n\\s*}", "\n}"),
                RIGHT.substring(0, RIGHT.lastIndexOf('}')),
                RIGHT + "}",
                RIGHT.replace(WORLD, "gret(name)"),
                Sources.read(lab.skeleton()).files().get(0).text()));
        Reference.require(course, lab)
                .bugs()
                .forEach(bug -> programs.add(bug.sources().files().get(0).text()));
        List<String> places = List.of(
                "Hello.java",
                "src/Hello.java",
                "lab1/src/main/java/hello/Hello.java",
                "exercises/hello/src/hello/Hello.java");
        int students = Checkout.EXHAUSTIVE ? 200 : 8;
        for (int n = 0; n < students; n++) {
            Map<String, byte[]> work = new HashMap<>(Map.of(
                    places.get(n % places.size()),
                    programs.get(n % programs.size()).getBytes(UTF_8),
                    "README.txt",
                    new byte[1]));
            if (n % 3 == 0) {
                work.putAll(Map.of(
                        "bin/Hello.class",
                        new byte[1],
                        "lib/junit.jar",
                        Downloads.zip(Map.of("A.class", new byte[1])),
                        "Head.java",
                        "class Head { public static void main(String[] a) {} }".getBytes(UTF_8)));
            }
            String id = "s" + n;
            if (n % 7 < 3) {
                files.put(id + ".zip", Downloads.zip(work));
            } else {
                work.forEach((path, content) -> files.put(id + "/" + path, content));
            }
        }
        assertThat(grade().values())
                .hasSize(students)
                .contains("100", "10", "0")
                .noneMatch(row -> row.contains("flagged"));
        assertThat(printed).contains("No row needs review.");
    }
}
