package kata.app.lms;

import static java.util.Map.entry;
import static kata.app.intake.SampleDownloads.bytes;
import static kata.app.intake.SampleDownloads.files;
import static kata.app.intake.SampleDownloads.remarks;
import static kata.app.intake.SampleDownloads.rows;
import static kata.app.intake.SampleDownloads.saved;
import static kata.app.intake.SampleDownloads.students;
import static kata.app.intake.SampleDownloads.zipOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import kata.app.grading.Student;
import kata.app.intake.Downloads;
import kata.engine.io.KataException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlatformsTest {
    @TempDir
    Path folder;

    private Path download(String... paths) {
        return saved(folder, "class.zip", zipOf(paths));
    }

    private Path export(String metadata, String... paths) {
        Map<String, byte[]> files = files(paths);
        files.put("submission_metadata.yml", bytes(metadata));
        return saved(folder, "export.zip", Downloads.zip(files));
    }

    @Test
    void canvasNamesGiveTheUserAndLateness() {
        assertThat(students(download(
                        "ada_LATE_11_900_Head.java",
                        "ada_12_901_Head.java",
                        "李_13_link.html",
                        "LATE_anon_aB3_9_A.java")))
                .containsExactly(
                        new Student("ada_11", "ada", List.of("11"), null, true),
                        new Student("ada_12", "ada", List.of("12"), null, false),
                        new Student("anon_aB3", "anon", List.of("aB3"), null, true),
                        new Student("李_13", "李", List.of("13"), null, false));
    }

    @Test
    void onlyTheLatestCanvasUploadOfAFileCounts() {
        assertThat(rows(download(
                        "ada_11_999_Head-2.java",
                        "ada_11_1000_Head (1).java.txt",
                        "ada_11_998_Head-123e4567-e89b-12d3-a456-426614174000.java",
                        "ada_11_5_Tail.java")))
                .containsExactly(
                        entry(
                                "ada_11",
                                "Head (1).java.txt, Tail.java, earlier upload/Head-123e4567-e89b-12d3-a456-426614174000.java, earlier upload/Head-2.java"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    team_1_4711_9001_Head.java                         | none | team_1_4711
                    ada_4711_9001_1_Head.java                          | none | ada_4711
                    team_101_4711_9001_Head.java                       | 4711 | team_101_4711
                    ada_7_9001_2026_x.java ada_7_9002_Head.java        | none | ada_7
                    ada_7_900_A.java bo_8_901_A.java extra/A.java      | none | ada_7 bo_8 extra
                    cs_101_2026_ada.zip cs_101_2026_bo.zip             | none | cs_101_2026_ada cs_101_2026_bo
                    hw_1_71_a.zip hw_1_72_b.zip hw_1_73_c.zip          | none | hw_1_71_a hw_1_72_b hw_1_73_c
                    a.zip b.zip c_2026_01_lab.zip                      | none | a b c_2026_01_lab
                    hw_1_71_a/A.java hw_1_72_b/A.java                  | none | hw_1_71_a hw_1_72_b
                    Ada_2026_01_lab.zip                                | none | Ada_2026_01_lab
                    """)
    void settlesNamesThatCanBeReadInTwoWays(String paths, String known, String ids) {
        assertThat(students(download(paths.split(" ")), known))
                .extracting(Student::id)
                .containsExactly(ids.split(" "));
    }

    @Test
    void anEscapeInACanvasNameIsRefused() {
        assertThat(rows(download("ada_11_900_A.java", "ada_11_901_../../B.java"))
                        .get("ada_11"))
                .contains("leads out of its folder");
    }

    @Test
    void readsBothFormsOfMoodle() {
        Path zip = download(
                "Ada Ex_11_assignsubmission_file/src/Head.java",
                "Ada Ex_11_assignsubmission_onlinetext/onlinetext.html",
                "Ada Ex_12_assignsubmission_file_/Head.java",
                ". Bo_13_assignsubmission_file_Head.java",
                ". Bo_13_assignsubmission_file_Tail.java",
                "Default group_assignsubmission_file/Cp.java");

        assertThat(rows(zip))
                .containsExactly(
                        entry("Ada_Ex_11", "src/Head.java"),
                        entry("Ada_Ex_12", "Head.java"),
                        entry("Default_group", "Cp.java"),
                        entry("__Bo_13", "Head.java, Tail.java"));
        assertThat(students(zip).get(1).keys())
                .containsExactly("Participant 12", "12", "Ada Ex_12_assignsubmission_file_");
    }

    @Test
    void gradescopeGivesEachMemberOfAGroupTheWork() {
        Path zip = export("""
                ---
                submission_1:
                  :submitters:
                  - :name: Ada Example
                    :sid: 007
                    :email: ada@example.edu
                  - :name: !binary Wm/Dqw==
                    :sid: ~
                    :email: zoe@example.edu
                  :created_at: &1 2026-03-01 12:00:00.000000000 -08:00
                  :history:
                  - :created_at: 2020-01-01 00:00:00 Z
                submission_2:
                  :submitters: []
                  :created_at: *1
                submission_3:
                  :created_at: soon
                """, "submission_1/Head.java", "submission_2/Tail.java", "submission_4/Cp.java");
        Instant time = Instant.parse("2026-03-01T20:00:00Z");

        assertThat(students(zip))
                .contains(
                        new Student(
                                "007", "Ada Example", List.of("007", "ada@example.edu", "submission_1"), time, false),
                        new Student("zoe@example.edu", "Zoë", List.of("zoe@example.edu", "submission_1"), time, false),
                        new Student("submission_2", "submission_2", List.of("submission_2"), time, false));
        assertThat(rows(zip))
                .containsEntry("007", "Head.java")
                .containsEntry("zoe@example.edu", "Head.java")
                .containsEntry("submission_4", "Cp.java");
        assertThat(rows(zip).get("submission_3")).contains("is not in the download");
        assertThat(remarks(zip))
                .containsExactly("submission_3 has no readable created_at, so it cannot count as late.");
    }

    @ParameterizedTest
    @CsvSource({
        "2026-03-01 20:00:00.000000000 Z",
        "2026-03-01 20:00:00",
        "2026-03-01T21:00:00+01:00",
        "2026-03-01 21:00:00 +0100",
        "!ruby/object:ActiveSupport::TimeWithZone {utc: 2026-03-01 20:00:00 Z}"
    })
    void readsTimesAsRubyWritesThem(String time) {
        assertThat(students(export("submission_1:\n  :created_at: " + time)))
                .extracting(Student::submitted)
                .containsExactly(Downloads.SUBMITTED);
    }

    @Test
    void damagedMetadataStopsTheRun() {
        for (String metadata : List.of("", "text", "a: [", "[".repeat(300))) {
            assertThatThrownBy(() -> students(export(metadata, "submission_1/Head.java")))
                    .isInstanceOf(KataException.class)
                    .hasMessageContaining("Export the submissions from Gradescope again");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
  lab-1.zip lab-2.zip       | lab-1.zip/Head.java, lab-2.zip/Head.java
  lab.zip lab-1.zip         | Head.java, earlier upload/lab.zip/Head.java
  lab-1.zip lab-1.zip       | Head.java, earlier upload/lab-1.zip/Head.java
  hello.zip head.zip        | head.zip/Head.java, hello.zip/Head.java
  """)
    void onCanvasOnlyAResubmissionReplacesAZip(String names, String sources) {
        Map<String, byte[]> files = new HashMap<>();
        for (String name : names.split(" ")) {
            files.put("ada_11_90" + files.size() + "_" + name, zipOf("Head.java"));
        }
        assertThat(rows(saved(folder, "class.zip", Downloads.zip(files)))).containsExactly(entry("ada_11", sources));
    }

    @ParameterizedTest
    @ValueSource(strings = {"none", "b_tern"})
    void blackboardWithoutReceiptsStillHasOneRowEach(String known) {
        Path zip = download(
                "Lab_1_aroe_attempt_2026-03-12-10-00-00_Head.java",
                "Lab_1_aroe_attempt_2026-03-13-21-58-00_my_Tail.java",
                "Lab_1_b_tern_attempt_2026-03-13-21-58-00_Head.java");
        assertThat(rows(zip, known))
                .containsExactly(entry("aroe", "earlier upload/Head.java, my_Tail.java"), entry("b_tern", "Head.java"));
        assertThat(students(zip).get(0).localTime()).isEqualTo("2026-03-13 21:58:00");
    }

    @Test
    void brightspaceGoesByTheTimeAndKeepsNamesakesApart() {
        assertThat(rows(download(
                        "1-9 - Ana Roe-Vole - Mar 13, 2026 1201 AM - A.java",
                        "1-9 - Ana Roe-Vole - Mar 13, 2026 958 AM - B - x.java",
                        "1-9 - Ana Roe-Vole - Feb 28, 2026 1159 PM/C.java",
                        "2-9 - Ana Roe-Vole - 13 March, 2026 2158/src/D.java",
                        "index.html")))
                .containsExactly(
                        entry("Ana_Roe-Vole_1", "B - x.java, earlier upload/A.java, earlier upload/C.java"),
                        entry("Ana_Roe-Vole_2", "src/D.java"));
    }
}
