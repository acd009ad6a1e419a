package kata.app.classroom.download;

import static java.util.Map.entry;
import static kata.app.intake.SampleDownloads.HEAD;
import static kata.app.intake.SampleDownloads.bytes;
import static kata.app.intake.SampleDownloads.files;
import static kata.app.intake.SampleDownloads.foreignZip;
import static kata.app.intake.SampleDownloads.remarks;
import static kata.app.intake.SampleDownloads.rows;
import static kata.app.intake.SampleDownloads.saved;
import static kata.app.intake.SampleDownloads.students;
import static kata.app.intake.SampleDownloads.zipOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import kata.app.grading.Student;
import kata.app.intake.Downloads;
import kata.app.intake.Downloads.Layout;
import kata.app.intake.SafeNames;
import kata.engine.io.KataException;
import org.apache.commons.compress.archivers.zip.UnicodePathExtraField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class DownloadTest {
    @TempDir
    Path folder;

    private Path zipped(byte[] zip) {
        return saved(folder, "class.zip", zip);
    }

    @ParameterizedTest
    @EnumSource
    void everyLayoutGivesTheSameWork(Layout layout) {
        Map<String, Map<String, byte[]>> all =
                Map.of("Ada Example", files("Head.java", "Tail.java"), "bo", files("src/Head.java"), "cy", files());

        assertThat(rows(Downloads.write(layout, all, folder)))
                .containsOnly(
                        entry(Downloads.idOf(layout, "Ada Example", all), "Head.java, Tail.java"),
                        entry(Downloads.idOf(layout, "bo", all), "src/Head.java"),
                        entry(
                                Downloads.idOf(layout, "cy", all),
                                "The submission holds no Java source."
                                        + " Hand in the .java files, as they are or in a zip."));
    }

    @Test
    void isTheSameZippedAndUnpacked() {
        Map<String, byte[]> files = files("w/README.md", "w/x/ada/Head.java", "w/x/bo.java", "w/x/cy.pdf", "w/x/r.csv");
        files.putAll(Map.of("w/x/di.ZIP", zipOf("Head.java"), "w/x/ed.zip", HEAD, "__MACOSX/w/._x", HEAD));
        Path zip = zipped(Downloads.zip(files));
        Path unpacked = Downloads.unpacked(folder.resolve("class"), files);

        assertThat(students(zip)).isEqualTo(students(unpacked));
        assertThat(rows(zip)).isEqualTo(rows(unpacked)).containsOnlyKeys("ada", "bo.java", "cy.pdf", "di", "ed");
        assertThat(rows(zip).get("cy.pdf")).contains("only cy.pdf (a PDF)");
        assertThat(rows(zip).get("ed")).startsWith("ed.zip was not read: it is damaged or not a zip.");
        assertThat(students(zip).get(2).keys()).containsExactly("cy.pdf", "cy");
        assertThat(remarks(zip))
                .isEqualTo(remarks(unpacked))
                .containsExactly(
                        "README.md was passed over: it is not a student's work.",
                        "r.csv was passed over: it is not a student's work.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    ada/Head.java ada/Tail.java                         | ada
                    ada/essay.pdf                                       | ada
                    ada/                                                | ada
                    ada/src/Head.java ada/lib/A.java                    | ada
                    ada/head/src/Head.java ada/tail/src/Tail.java       | ada
                    ada/a/Head.java ada/b/Tail.java ada/.git/HEAD       | ada
                    known/a/Head.java known/b/Head.java                 | known
                    all/known/Head.java all/bo/Head.java all/pom.xml    | bo known
                    all/ada/Head.java                                   | ada
                    all/ada/Head.java all/bo/Tail.java                  | ada bo
                    all/ada/Head.java all/bo/Head.java all/Head.java    | Head.java ada bo
                    all/ada.java all/bo.java                            | ada.java bo.java
                    all/ada.zip all/bo.zip all/.git/HEAD                | ada bo
                    all/ada.zip                                         | ada
                    all/ada_11_900_Head.java                            | ada_11
                    all/Ada_11_assignsubmission_file/Head.java          | Ada_11
                    known.md index.html .idea/x ada/Head.java ada.pdf   | ada ada.pdf known.md
                    """)
    void tellsAWrapperFromAClassOfOne(String paths, String ids) {
        assertThat(students(zipped(zipOf(paths.split(" "))), "known"))
                .extracting(Student::id)
                .containsExactly(ids.split(" "));
    }

    @ParameterizedTest
    @CsvSource({
        "w/ada/Head.java w/bo/Head.java, ada bo",
        "ada_11_900_Head.java, ada_11",
        "project/Head.java, only",
        "project.zip, only"
    })
    void looksIntoTheOnlyZip(String paths, String ids) {
        Map<String, byte[]> files = Map.of("only.zip", zipOf(paths.split(" ")));

        assertThat(rows(zipped(Downloads.zip(files))))
                .isEqualTo(rows(Downloads.unpacked(folder.resolve("class"), files)))
                .containsOnlyKeys(ids.split(" "));
    }

    @Test
    void saysWhenItTakesSeveralFoldersForOneStudent() {
        assertThat(remarks(zipped(zipOf("all/a/Head.java", "all/b/Head.java", "all/pom.xml"))))
                .containsExactly("all is read as one student's work. If it holds the class, name that folder itself.");
    }

    @Test
    void keepsNamesakesApart() {
        Map<String, byte[]> files = files("Ada/A.java", "ada/B.java", "ada-2/C.java", "é/D.java", "e\u0301/E.java");
        files.put("ada.zip", zipOf("F.java"));

        assertThat(rows(zipped(Downloads.zip(files))))
                .containsExactly(
                        entry("Ada", "A.java"),
                        entry("ada-2", "C.java"),
                        entry("ada-3", "B.java"),
                        entry("ada-4", "F.java"),
                        entry("é", "D.java"),
                        entry("é-2", "E.java"));
    }

    @ParameterizedTest
    @CsvSource({"李雷, 李雷", "अनु, अनु", "O'Ex (2), O'Ex (2)", "CON, CON_", "nul.x, nul_.x", "=a:b., _a_b_", "'', _"})
    void makesIdsSafe(String name, String id) {
        assertThat(SafeNames.id(name, "")).isEqualTo(id);
    }

    @Test
    void cutsALongNameAndKeepsItsNumber() {
        assertThat(SafeNames.id("李".repeat(80), "_4711")).isEqualTo("李".repeat(31) + "_4711");
    }

    @Test
    void readsBackslashes() {
        assertThat(rows(zipped(zipOf("ada\\src\\Head.java", "bo\\", "./bo\\Head.java", "/"))))
                .containsExactly(entry("ada", "src/Head.java"), entry("bo", "Head.java"));
    }

    @Test
    void readsLegacyNames() throws IOException {
        assertThat(rows(zipped(foreignZip("IBM437", entry -> {}, "José/Head.java", "Josè/Head.java"))))
                .containsOnlyKeys("José", "Josè");
        assertThat(rows(zipped(foreignZip("Shift_JIS", entry -> {}, "表a/Head.java", "表b/Head.java"))))
                .hasSize(2)
                .containsValue("Head.java");
        byte[] labelled = foreignZip(
                "IBM866",
                entry -> entry.addExtraField(new UnicodePathExtraField(
                        entry.getName(), entry.getName().getBytes(Charset.forName("IBM866")))),
                "Юля/Head.java");
        assertThat(rows(zipped(labelled))).containsOnlyKeys("Юля");
    }

    @Test
    void anEscapeCostsOnlyItsOwner() {
        Path zip = zipped(zipOf(
                "ada/Head.java", "ada/.idea/../../bo/Evil.java", "bo/Head.java", "../Out.java", "/Root.java", "C:\\x"));

        assertThat(rows(zip)).containsOnlyKeys("ada", "bo").containsEntry("bo", "Head.java");
        assertThat(rows(zip).get("ada")).contains("ada/.idea/../../bo/Evil.java leads out of its folder");
        assertThat(remarks(zip)).hasSize(3).allMatch(remark -> remark.endsWith("it leads out of the download."));
    }

    @Test
    void saysWhyADownloadCannotBeOpened() {
        Map.of(
                        folder.resolve("absent"), "no such file",
                        saved(folder, "a.txt", bytes("text")), "damaged or not a zip",
                        saved(folder, "a.jar", zipOf("ada/Head.java")), "neither a folder nor a zip",
                        zipped(zipOf("README.md")), "holds no submissions")
                .forEach((path, cause) -> assertThatThrownBy(() -> students(path))
                        .isInstanceOf(KataException.class)
                        .hasMessageContaining(cause));
    }

    @Test
    void aWrongCallIsNobodysResult() {
        Download download = Download.open(zipped(zipOf("ada/Head.java")), Set.of());
        download.close();

        assertThatThrownBy(() -> download.read(download.students().get(0))).isInstanceOf(IllegalStateException.class);
        assertThatThrownBy(() -> download.read(new Student("bo", "bo", List.of(), null, false)))
                .isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void aClassMayBeATar() {
        assertThat(rows(saved(folder, "class.tgz", Downloads.tar(files("w/ada/Head.java", "w/bo/Head.java"), true))))
                .containsOnlyKeys("ada", "bo");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Ana Roe - Head.java,Ana Roe - Tail.java,Bo - Head.java | (.+) - .*",
                "w/Ana Roe_Head.java,w/Ana Roe_Tail.java,w/Bo_Head.java | (.+)_.*",
                "Head-Ana Roe.java,Tail-Ana Roe.java,Head-Bo.java | .+?-(.+)\\.java"
            })
    void looseFilesGetAHintThatWorks(String paths, String pattern) {
        Map<String, byte[]> files = files(paths.split(","));
        files.replaceAll((name, head) -> name.contains("Tail") ? bytes("class Tail {}") : head);
        Path zip = zipped(Downloads.zip(files));
        assertThat(remarks(zip)).singleElement().asString().endsWith("--id-pattern '" + pattern + "'.");
        assertThat(students(zip))
                .filteredOn(student -> !student.doubt().isEmpty())
                .hasSize(2)
                .allMatch(student -> student.name().contains("Ana"));
        try (Download download = Download.open(zip, Set.of(), Optional.of(new IdPattern(pattern)))) {
            assertThat(download.students())
                    .map(student -> student.id() + " "
                            + download.read(student).sources().files().size())
                    .containsExactly("Ana Roe 2", "Bo 1");
            assertThat(download.remarks()).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({"(, not a regular expression", ".*, no group", "(z+)-, fits no name"})
    void aPatternThatCannotWorkIsRefused(String pattern, String cause) {
        assertThatThrownBy(() ->
                        Download.open(zipped(zipOf("a.java", "b.java")), Set.of(), Optional.of(new IdPattern(pattern))))
                .isInstanceOf(KataException.class)
                .hasMessageContaining(cause);
    }
}
