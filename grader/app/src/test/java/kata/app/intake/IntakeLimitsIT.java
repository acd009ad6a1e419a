package kata.app.intake;

import static java.util.stream.Collectors.toMap;
import static kata.app.intake.SampleDownloads.files;
import static kata.app.intake.SampleDownloads.row;
import static kata.app.intake.SampleDownloads.rows;
import static kata.app.intake.SampleDownloads.saved;
import static kata.app.intake.SampleDownloads.zipOf;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import kata.app.Checkout;
import kata.app.classroom.download.Download;
import kata.app.intake.Downloads.Layout;
import kata.app.intake.archive.UnpackLimits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class IntakeLimitsIT {
    @TempDir
    Path folder;

    private static Map<String, byte[]> many(int count, String start, String ending, byte[] content) {
        return IntStream.range(0, count).boxed().collect(toMap(number -> start + number + ending, number -> content));
    }

    private void assertRefusedAlone(byte[] zip, String cause) {
        Map<String, String> rows =
                rows(saved(folder, "class.zip", Downloads.zip(Map.of("ada.zip", zip, "bo.zip", zipOf("Head.java")))));

        assertThat(rows.get("ada")).startsWith("The submission was refused").contains(cause);
        assertThat(rows).containsEntry("bo", "Head.java");
    }

    @ParameterizedTest
    @CsvSource({"50001, .txt, 50000 entries", "10001, .java, 10000 sources and folders", "201, .zip, 200 archives"})
    void refusesTooMany(int count, String ending, String cause) {
        assertRefusedAlone(Downloads.zip(many(count, "f", ending, new byte[0])), cause);
    }

    @Test
    void refusesAnIndexOfVeryLongNames() {
        assertRefusedAlone(Downloads.zip(many(240, "f".repeat(60_000), "", new byte[0])), "entries");
    }

    @Test
    void countsTheEntriesOfAStudentInTheOuterZip() {
        Map<String, byte[]> files = many(UnpackLimits.MOST_ENTRIES + 1, "ada/f", "", new byte[0]);
        files.putAll(files("bo/Head.java"));
        Map<String, String> rows = rows(saved(folder, "class.zip", Downloads.zip(files)));

        assertThat(rows.get("ada")).contains("more than 50000 entries");
        assertThat(rows).containsEntry("bo", "Head.java");
    }

    @Test
    void countsBytesAsTheyComeOutWhateverTheZipStates() {
        byte[] zip = Downloads.zip(Map.of("big.zip", new byte[21 << 20]));
        ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN).putInt(SampleDownloads.indexOf(zip) + 24, 1);

        assertRefusedAlone(Downloads.zip(many(10, "f", ".zip", zip)), "unpacks to more than 200 MB");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void followsNoLinkAndOpensNoPipe() throws IOException {
        Path all = Downloads.unpacked(folder.resolve("class"), files("ada/Head.java", "bo/", "di\\src\\Head.java"));
        Files.createSymbolicLink(all.resolve("cy"), all.resolve("ada"));
        Files.createSymbolicLink(all.resolve("1-2 - Fay - Mar 1, 2026 958 PM"), all.resolve("ada"));
        Files.createSymbolicLink(all.resolve("bo/Head.java"), all.resolve("ada/Head.java"));
        Checkout.run(all, List.of(Checkout.require("mkfifo").toString(), "bo/work.zip", "ed.zip"));
        Map<String, String> rows = rows(all);

        assertThat(rows).containsEntry("ada", "Head.java").containsEntry("di", "src/Head.java");
        assertThat(rows.get("bo")).contains("Head.java was not read: it is a link", "work.zip was not read");
        assertThat(List.of(rows.get("cy"), rows.get("Fay_1"))).allMatch(row -> row.contains("it is a link"));
        assertThat(rows.get("ed.zip")).contains("special file");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void readsALegacyNameOnDiskAsInAZip() {
        Checkout.run(folder, List.of("sh", "-c", "mkdir \"$(printf 'Jos\\202')\" \"$(printf 'Jos\\212')\""));

        assertThat(rows(folder)).containsOnlyKeys("José", "Josè");
    }

    @ParameterizedTest
    @EnumSource(names = {"CANVAS", "GRADESCOPE"})
    void readsAThousandStudentsFromSeveralThreads(Layout layout) {
        Map<String, Map<String, byte[]>> all = IntStream.range(1000, 2000)
                .boxed()
                .collect(toMap(number -> "s" + number, number -> files("src/S" + number + ".java")));

        try (Download download = Download.open(Downloads.write(layout, all, folder), Set.of())) {
            assertThat(download.students().parallelStream().map(student -> row(download.read(student))))
                    .hasSize(1000)
                    .doesNotHaveDuplicates()
                    .isSorted()
                    .allMatch(row -> row.matches("src/S\\d+\\.java"));
        }
    }

    @Test
    void readsMetadataThatIsMostlyTestOutput() {
        String metadata = "submission_1:\n  :results:\n" + "  - output: passed \uD83D\uDE00 ok\n".repeat(200_000);
        Map<String, byte[]> files = files("submission_1/Head.java");
        files.put("submission_metadata.yml", SampleDownloads.bytes(metadata));

        assertThat(rows(Downloads.unpacked(folder, files))).containsEntry("submission_1", "Head.java");
    }

    @Test
    void aTarHasTheSameLimits() {
        assertRefusedAlone(Downloads.tar(many(50_001, "f", "", new byte[0]), true), "50000 entries");
        assertRefusedAlone(Downloads.tar(many(201, "f", "", new byte[1 << 20]), true), "more than 200 MB");
    }
}
