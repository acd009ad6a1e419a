package kata.engine.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import kata.engine.SampleLabs;
import kata.engine.io.Folders;
import kata.engine.io.KataException;
import kata.engine.judge.Checks;
import kata.harness.data.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each fault in an author's files is reported with file, line and remedy. */
class CourseFilesTest {
    @TempDir
    Path folder;

    private List<GoldenCase> cases(String text) {
        Lab lab = SampleLabs.lab(folder, "cases/first.toml", text);
        return CaseFiles.read(lab.cases(), lab);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "stdot = 'x'                          | Did you mean 'stdout'?",
                "stdout = 5                           | Write a string in quotes",
                "stdout = 'open                       | Correct the TOML",
                "args = '-n'                          | a list in square brackets",
                "status = 300                         | from 0 to 255",
                "stdin = { hex = 'f' }                | pairs of hex digits",
                "stdin = { repeat = 'x' }             | repeat with times",
                "stdin = { repeat = '', times = 2 }   | from one byte",
                "stdout = { forever = 'x' }           | Only stdin can be endless",
                "files = { '../out' = 'x' }           | not a plain relative path",
                "files = { notes.txt = 'x' }          | with a dot in quotes",
                "compare = 'anyorder'                 | Did you mean 'any-order'?",
                "steps = [{ wait = 'x' }]             | This is not a step",
                "env = { 'A=B' = 'x' }                | cannot name a variable",
                "folder = 'absent'                    | will not do for 'folder'"
            })
    void aFaultInACase(String line, String remedy) {
        assertThatThrownBy(() -> cases("[[case]]\nname = 'x'\n" + line + "\n"))
                .isInstanceOf(KataException.class)
                .hasMessageContaining("first.toml:3: ")
                .hasMessageContaining(remedy);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "points = 60              | points = 59        | lab.toml:5: The core stages are worth 99 points",
                "id = \"second\"          | id = \"first\"     | lab.toml:12: Two stages have the id",
                "[\"a\", \"b\", \"c\"]    | [\"a\"]            | lab.toml:9: A stage has three hints",
                "\"picocli\"              | \"guava\"          | lab.toml:3: 'guava' will not do",
                "main = \"Demo\"          | format = 2         | lab.toml:2: Format 2 is newer",
                "points = 40              | bonus = true       | lab.toml:5: The key 'points' is missing"
            })
    void aFaultInTheManifest(String right, String wrong, String message) {
        assertThatThrownBy(() -> SampleLabs.lab(folder, "lab.toml", SampleLabs.LAB_TOML.replace(right, wrong)))
                .hasMessageContaining(message);
    }

    @Test
    void aCaseFileMustBeNamedAfterAStage() {
        Lab lab = SampleLabs.lab(folder, "cases/frist.toml", "");
        assertThatThrownBy(() -> CaseFiles.read(lab.cases(), lab))
                .hasMessageContaining("frist.toml:1: demo has no stage 'frist'. Did you mean 'first'?");
    }

    @Test
    void aStageNeedsACaseAndAPropertyNeedsAStage() {
        String oneCase = "[[case]]\nname = '%s'\n";
        Lab lab = SampleLabs.lab(folder, "cases/first.toml", oneCase.formatted("a"));
        assertThatThrownBy(() -> Checks.load(lab))
                .hasMessageContaining("second.toml:1: The stage 'second' has no golden case");
        SampleLabs.write(
                lab.folder(),
                "cases/second.toml",
                oneCase.formatted("b"),
                "test/DemoProperties.java",
                "class DemoProperties {\n@net.jqwik.api.Property void stray() {}\n}");
        assertThatThrownBy(() -> Checks.load(lab))
                .hasMessageContaining("DemoProperties.java:2: stray belongs to no stage");
    }

    @Test
    void textsAreSpelledOut() {
        Text stdin = cases(
                        "[[case]]\nname = 'x'\nstdin = ['a', { hex = 'ff 00' }, { repeat = 'bc', times = 2 }, { sparse = 1 }]")
                .get(0)
                .call()
                .stdin();
        assertThat(stdin.bytes()).containsExactly('a', -1, 0, 'b', 'c', 'b', 'c', 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "x-UTF-16LE-BOM", "windows-1252"})
    void aCaseMeansTheSameHoweverItIsSaved(String charset) {
        Lab lab = SampleLabs.lab(folder);
        String text = "[[case]]\r\nname = 'x'\r\nstdin = '''\r\ncaf\u00e9\r\n'''\r\n";
        Folders.write(lab.cases().resolve("FIRST.TOML"), text.getBytes(Charset.forName(charset)));
        assertThat(CaseFiles.read(lab.cases(), lab).get(0).call().stdin()).hasToString("caf\u00e9\n");
    }
}
