package kata.app.intake;

import static kata.app.intake.SampleDownloads.HEAD;
import static kata.app.intake.SampleDownloads.files;
import static kata.app.intake.SampleDownloads.foreignZip;
import static kata.app.intake.SampleDownloads.indexOf;
import static kata.app.intake.SampleDownloads.row;
import static kata.app.intake.SampleDownloads.saved;
import static kata.app.intake.SampleDownloads.zipOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import kata.app.grading.Submission;
import kata.app.intake.archive.UnpackLimits;
import kata.engine.io.KataException;
import kata.engine.sources.SourceFile;
import kata.engine.sources.Sources;
import org.apache.commons.compress.archivers.zip.UnixStat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SubmissionReaderTest {
    @TempDir
    Path folder;

    private Submission read(byte[] zip) {
        return SubmissionReader.read(saved(folder, "work.zip", zip), "");
    }

    @Test
    void readsAFileAZipOrAFolderWithZips() {
        Path zip = saved(folder, "work.zip", zipOf("src/Tail.java"));
        Path file = saved(folder, "Head.java", HEAD);

        assertThat(row(SubmissionReader.read(file, "a/Head.java"))).isEqualTo("a/Head.java");
        assertThat(row(SubmissionReader.read(zip, "a/work.zip"))).isEqualTo("a/work.zip/src/Tail.java");
        assertThat(row(SubmissionReader.read(folder, "a"))).isEqualTo("a/Head.java, a/work.zip/src/Tail.java");
        assertThatThrownBy(() -> SubmissionReader.read(folder.resolve("absent"), ""))
                .isInstanceOf(KataException.class);
    }

    @Test
    void countsWhatSourcesCounts() {
        Map<String, byte[]> files = files(
                "pom.xml",
                "target/Made.java",
                "solutions/Head.java",
                "__MACOSX/Head.java",
                "exercises/head/lab.toml",
                "exercises/head/.skeleton/Head.java",
                "exercises/head/src/Head.java",
                "exercises/head/test/HeadTest.java",
                "exercises/head/test/MyHeadTest.java");
        files.put("docs/example.zip", zipOf("../Head.java"));
        Sources direct = Sources.read(Downloads.unpacked(folder.resolve("clone"), files));

        assertThat(direct.ownTests()).hasSize(1);
        assertThat(read(Downloads.zip(files)).sources()).isEqualTo(direct);
    }

    @Test
    void saysWhatItHoldsInstead() {
        Map<String, byte[]> files = files("Head.class", "a.docx", "b.7z", "d.png", "e.html", "f");
        files.put("c.rtf", HEAD);

        assertThat(read(Downloads.zip(files)).problem())
                .isEqualTo(
                        "The submission holds no Java source, only Head.class (compiled code), a.docx (a word processor's file),"
                                + " b.7z (an archive), c.rtf (rich text), d.png (a picture) and 2 other files."
                                + " Only zip, jar, tar, tar.gz and tar.bz2 archives are opened. Hand in the .java files, as they are or in a zip.");
        assertThat(SubmissionReader.read(saved(folder, "notes", HEAD), "x").problem())
                .contains("only notes.");
        assertThat(read(zipOf("main/", "test/HeadTest.java")).problem()).contains("folders that are not graded");
    }

    @Test
    void gradesTheRestBesideADamagedZip() {
        Submission submission = SubmissionReader.read(Downloads.unpacked(folder, files("Head.java", "old.zip")), "a");

        assertThat(row(submission)).isEqualTo("a/Head.java");
        assertThat(submission.sources().passedOver())
                .containsExactly("a/old.zip was not read: it is damaged or not a zip.");
    }

    @ParameterizedTest
    @CsvSource({
        "8, 1, protected by a password",
        "10, 85, compressed by an unusual method",
        "16, 1, damaged",
        "20, 8, damaged",
        "42, 1, damaged"
    })
    void saysWhyAnEntryCannotBeRead(int offset, byte flipped, String reason) {
        byte[] zip = zipOf("Head.java");
        zip[indexOf(zip) + offset] ^= flipped;

        assertThat(read(zip).problem()).startsWith("Head.java was not read: it is " + reason);
    }

    @Test
    void neverMakesALink() throws IOException {
        byte[] zip = foreignZip("UTF-8", entry -> entry.setUnixMode(UnixStat.LINK_FLAG | 0777), "Head.java");

        assertThat(read(zip).problem()).startsWith("Head.java was not read: it is a link");
    }

    @Test
    void keepsFilesThatOneSystemOrAnotherWouldConfuse() throws IOException {
        byte[] zip = foreignZip(
                "UTF-8",
                entry -> {},
                "A.java",
                "A.java",
                "a.java",
                "Aux.java",
                "b?./B.java",
                "C".repeat(300) + ".java");

        assertThat(read(zip).sources().files())
                .extracting(SourceFile::path)
                .containsExactlyInAnyOrder(
                        "A.java", "A (2).java", "a (3).java", "Aux-.java", "b__/B.java", "C".repeat(200) + ".java");
    }

    @Test
    void passesOverWhatIsTooLongOrTooLarge() {
        assertThat(read(zipOf(("d".repeat(150) + "/").repeat(9) + "Head.java")).problem())
                .contains("its path is too long");
        assertThat(read(Downloads.zip(Map.of("Head.java", new byte[Sources.LARGEST_FILE + 1])))
                        .problem())
                .startsWith("Head.java was not read: it is larger than 1 MB.");
    }

    @Test
    void opensZipsInZipsUpToTheLimit() {
        byte[] zip = zipOf("Head.java");
        for (int depth = 1; depth < UnpackLimits.DEEPEST_ZIP; depth++) {
            zip = Downloads.zip(Map.of("z.zip", zip));
        }

        assertThat(row(read(zip))).isEqualTo("z.zip/z.zip/z.zip/z.zip/Head.java");
        assertThat(read(Downloads.zip(Map.of("z.zip", zip))).problem()).contains("nested more than 5 deep");
    }

    @ParameterizedTest
    @CsvSource({"w.tar, false", "w.TGZ, true", "w.tar.gz, true", "w.tar (1).gz, true", "w.zip, true"})
    void readsATarWhateverItIsCalled(String name, boolean gzip) {
        String deep = "d".repeat(120) + "/Zo\u00eb.java";
        Map<String, byte[]> files = files("./src/", "./src/Head.java", "./src/._Head.java", deep);
        files.put("in.jar", zipOf("Tail.java"));
        Submission submission = SubmissionReader.read(saved(folder, name, Downloads.tar(files, gzip)), "");
        assertThat(row(submission)).isEqualTo(deep + ", in.jar/Tail.java, src/Head.java");
        assertThat(submission.sources().files()).allMatch(file -> file.text().equals("class Head {}"));
    }

    @Test
    void aTarIsHeldToTheRulesOfAZip() {
        byte[] tar = Downloads.tar(files("Head.java", "Tail.java"), true);
        assertThat(read(Arrays.copyOf(tar, tar.length / 2)).problem()).contains("damaged or not a tar");
        assertThat(read(Downloads.tar(files("../Head.java"), false)).problem()).contains("leads out of its folder");
        assertThat(read(Downloads.tar(files("d".repeat(5000)), true)).problem()).contains("damaged or not a tar");
    }

    @Test
    void aLibraryIsOpenedOnlyWhereThereIsNoOtherSource() {
        Map<String, byte[]> files = new HashMap<>(Map.of("lib/a.jar", zipOf("Tail.java")));
        assertThat(row(read(Downloads.zip(files)))).isEqualTo("lib/a.jar/Tail.java");
        files.putAll(Map.of("Head.java", HEAD, "b.jar", zipOf("Cp.java", "../Out.java")));
        assertThat(row(read(Downloads.zip(files)))).isEqualTo("Head.java");
    }
}
