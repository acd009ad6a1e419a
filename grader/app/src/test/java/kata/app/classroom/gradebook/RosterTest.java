package kata.app.classroom.gradebook;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static kata.app.classroom.gradebook.SampleRosters.ADA;
import static kata.app.classroom.gradebook.SampleRosters.fill;
import static kata.app.classroom.gradebook.SampleRosters.remarks;
import static kata.app.classroom.gradebook.SampleRosters.roster;
import static kata.app.classroom.gradebook.SampleRosters.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import kata.app.lms.canvas.CanvasSheetTest;
import kata.app.lms.moodle.MoodleSheetTest;
import kata.app.sheet.FilledSheet;
import kata.app.sheet.SavedSheet;
import kata.engine.io.KataException;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RosterTest {
    @Test
    void readsAFile(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("class.csv"), "Student ID,E-mail\n101.0,ada@example.edu\n");

        assertThat(Roster.read(file).ids()).containsExactly("101", "ada@example.edu");
        assertThatThrownBy(() -> Roster.read(folder.resolve("none.csv"))).hasMessageContaining("no such file");
    }

    @Test
    void readsEveryWayOfSaving() {
        for (String sheet : List.of(
                "\uFEFFID,NAME\r\n101,\"Quill, Ada\"\r\n",
                "sep=;\nid;name\n101;Quill, Ada",
                "id\tname\r101\tQuill, Ada\r\032",
                "Java, spring term\n\n,,\n Id , Name ,\n\n 101 , \"Quill, Ada\" ,,\n,,\n")) {
            assertThat(roster(sheet).match(List.of(ADA)).aliasesOf(ADA))
                    .as(sheet)
                    .containsExactly("Quill, Ada", "101");
        }
    }

    @Test
    void writesAnyEncodingAsMarkedUtf8() {
        for (Charset charset : List.of(UTF_16, UTF_16LE, ISO_8859_1)) {
            FilledSheet sheet = fill(roster("id,name\n101,Zoë\n".getBytes(charset)), ADA);

            assertThat(text(sheet)).isEqualTo("\uFEFFid,name,grade\n101,Zoë,87.5\n");
            assertThat(remarks(sheet).contains("windows-1252")).isEqualTo(charset.equals(ISO_8859_1));
        }
    }

    @Test
    void aStrayByteSpoilsOneNameOnly() {
        byte[] bytes = "id,name\n101,Zoë Müller\n102,B?".getBytes(UTF_8);
        bytes[bytes.length - 1] = (byte) 0xf6;
        FilledSheet sheet = fill(roster(bytes), ADA);

        assertThat(text(sheet)).contains("Zoë Müller");
        assertThat(remarks(sheet)).contains("cannot be read");
    }

    @Test
    void addsAColumnInTheSheetsOwnStyle() {
        FilledSheet sheet = fill(roster("Java\r\nlogin;Grade;note\r\n101;4,5;\"a\r\nb\"\r\ncy\r\n"), ADA);

        assertThat(sheet.fileName()).isEqualTo("roster.csv");
        assertThat(text(sheet)).isEqualTo("Java\r\nlogin;Grade;note;grade 2\r\n101;4,5;\"a\r\nb\";87,5\r\ncy;;;\r\n");
        assertThat(remarks(sheet)).contains("cy (row 4)", "'grade 2'");
        assertThat(text(fill(roster("id;quiz\n101;4.5"), ADA))).endsWith(";87.5\n");
    }

    @Test
    void refusesWithTheCause() {
        Map.of(
                        "PK\3\4", ".xlsx",
                        "%PDF-1.7", "not text",
                        "id,name\n1,\0", "not text",
                        " \n,,\n", "is empty",
                        "101,Ada\n", "no header row",
                        "id,name\n", "no student",
                        "id,name\n1,Ada\n2,\"Bo\n", "quote in row 3",
                        "id,name\n1,Quill, Ada\n", "more cells in row 2")
                .forEach((sheet, cause) -> assertThatThrownBy(() -> roster(sheet))
                        .isInstanceOf(KataException.class)
                        .hasMessageContainingAll("class.csv", cause));
    }

    @Test
    void refusesWhatIsTooLarge() {
        assertThatThrownBy(() -> roster(new byte[SavedSheet.MOST_BYTES + 1])).hasMessageContaining("10 MB");
        assertThatThrownBy(() -> roster("id\n" + "1\n".repeat(50_000))).hasMessageContaining("50,000 rows");
    }

    @Property(tries = 100, seed = "5", edgeCases = EdgeCasesMode.NONE)
    void anyBytesGiveASheetOrAClearError(@ForAll("files") byte[] bytes) {
        Roster roster;
        try {
            roster = roster(bytes);
        } catch (KataException e) {
            assertThat(e.getMessage())
                    .startsWith("The roster class.csv ")
                    .endsWith(".")
                    .doesNotContainPattern("\\p{Cc}");
            return;
        }
        FilledSheet sheet = fill(roster, ADA);
        assertThat(sheet.content()).isNotEmpty();
        assertThat(String.join("", sheet.remarks())).doesNotContainPattern("\\p{Cc}");
    }

    /** Noise seldom gets past the header, so most files are real sheets with something spliced in. */
    @Provide
    Arbitrary<byte[]> files() {
        Arbitrary<String> sheets = Arbitraries.of(
                "id,name\n101,Ada Quill\n", CanvasSheetTest.EXPORT, MoodleSheetTest.ENGLISH, MoodleSheetTest.GERMAN);
        Arbitrary<String> noise =
                Arbitraries.strings().withChars(",;\t\"\r\n 019.-=aé\033").ofMaxLength(4);
        Arbitrary<byte[]> spliced = Combinators.combine(
                        sheets,
                        noise,
                        Arbitraries.integers().between(0, 999),
                        Arbitraries.integers().between(0, 12))
                .as((sheet, inserted, at, cut) -> new StringBuilder(sheet)
                        .replace(at % sheet.length(), (at % sheet.length()) + cut, inserted)
                        .toString()
                        .getBytes(UTF_8));
        return Arbitraries.oneOf(
                spliced, spliced, Arbitraries.bytes().array(byte[].class).ofMaxSize(60));
    }
}
