package kata.engine.expect;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import kata.engine.SampleLabs;
import kata.engine.io.Printable;
import kata.engine.run.CompletedRun;
import kata.engine.run.Invocation;
import kata.harness.data.Text;
import kata.harness.data.Tree;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpectTest {
    private static CompletedRun printing(String input, String output) {
        Invocation call = Invocation.of(List.of("-n", "1", "notes.txt"))
                .withFiles(Tree.EMPTY.withFile("notes.txt", latin(input)));
        return new CompletedRun("head", call, SampleLabs.printing(call, latin(output)));
    }

    private static Text latin(String text) {
        return Text.of(text.getBytes(ISO_8859_1));
    }

    private static String screen(Expectation expectation, CompletedRun run) {
        return new CheckFailure(run, expectation.check(run).orElseThrow()).getMessage();
    }

    @Test
    void showsCommandInputAndFirstDifference() {
        assertThat(screen(Expect.stdout(Text.of("one\r\n")), printing("one\r\ntwo\r\n", "one\n")))
                .isEqualTo("""
                $ head -n 1 notes.txt
                notes.txt   one\\r\\ntwo\\r\\n
                expected    one\\r\\n
                you wrote   one\\n
                               ^ first difference: line 1, byte 4

                Likely cause: Reading by lines, as with readLine(), drops the line ending, and println() writes its own. Copy bytes instead.""");
    }

    @Test
    void aBlankFarIntoALongTextIsStillSeen() {
        String start = "line\n".repeat(1000);
        assertThat(screen(Expect.stdout(Text.of(start + "end\n")), printing("", start + "end \n")))
                .endsWith("""
                expected    ...\\nline\\nline\\nline\\nline\\nend\\n
                you wrote   ...\\nline\\nline\\nline\\nline\\nend\\s\\n
                                                            ^ first difference: line 1001, byte 4

                Likely cause: A line ends in a space too many. Print the space between two words, not after each.""");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a\\nb         | a\\nb        | a\\nb\\n                     | always adds one",
                "a\\n          | a\\n         | a\\nnull\\n                  | returns null",
                "a\\n          | a\\n         | a\\r\\n                      | should end in \\n alone",
                "\\351\\n      | \\351\\n     | \\357\\277\\275\\n           | not valid UTF-8 were decoded",
                "\\303\\251\\n | \\303\\251\\n | ?\\n                        | wrong charset",
                "a\\n          | a\\n         | a\\n\\0\\0                   | whole buffer",
                "a\\n          | a\\n         | a\\nFile not found\\n        | System.err",
                "a\\n          | a\\n         | Enter a file name:\\na\\n    | prints no prompt",
                "a\\nb\\n      | a\\nb\\n     | a\\n                         | One line is missing",
                "a\\nb\\n      | a\\n         | a\\nb\\n                     | one line too many",
                "a\\n\\377\\n  | a\\n\\377\\n | a\\n                         | Scanner",
                "a\\n          | a b\\n       | ab\\n                        | A space is missing",
                "a\\n          | a\\nb\\n     | b\\na\\n                     | reverse order"
            })
    void namesAKnownMistake(String input, String expected, String actual, String cause) {
        CompletedRun run = printing(input.translateEscapes(), actual.translateEscapes());
        assertThat(Expect.stdout(latin(expected.translateEscapes()))
                        .check(run)
                        .orElseThrow()
                        .cause())
                .contains(cause);
    }

    @Test
    void guessesNothingForAnUnknownDifference() {
        assertThat(Expect.stdout(Text.of("a\n"))
                        .check(printing("a\n", "b\n"))
                        .orElseThrow()
                        .cause())
                .isEmpty();
    }

    @Test
    void orderIsFreeButCountsAndLineEndsAreNot() {
        Expectation expectation = Expect.stdoutInAnyOrder(Text.of("a\nb\n"));
        assertThat(expectation.check(printing("", "b\na\n"))).isEmpty();
        assertThat(List.of("a\nb\nb\n", "b\na", "a\n"))
                .allMatch(wrong -> expectation.check(printing("", wrong)).isPresent());
    }

    @Test
    void widthsAreFreeButFieldsAreNot() {
        Expectation expectation = Expect.stdoutAsFields(Text.of(" 1  2 a\n"));
        assertThat(expectation.check(printing("", "1\t2 a \n"))).isEmpty();
        assertThat(expectation.check(printing("", "12 a\n"))).isPresent();
    }

    @Test
    void filesLeftBehindAreCompared() {
        CompletedRun run = printing("x", "");
        assertThat(screen(Expect.files(Tree.EMPTY), run))
                .contains("a file at notes.txt, where there should be nothing");
        assertThat(screen(Expect.files(Tree.EMPTY.withFolder("notes.txt")), run))
                .contains("should be a folder, but it is a file");
        assertThat(screen(Expect.files(run.call().files().withLink("l", "t")), run))
                .contains("a link to t, but it does not exist");
        assertThat(screen(Expect.files(Tree.EMPTY.withFile("notes.txt", Text.of("y"))), run))
                .contains("has the wrong content");
    }

    @Property(seed = "1", tries = 200)
    void noTextCanDriveATerminal(@ForAll String text) {
        for (String shown : List.of(Printable.line(text), Printable.word(text), Printable.text(Text.of(text)))) {
            assertThat(shown.chars()).noneMatch(Character::isISOControl);
        }
    }
}
