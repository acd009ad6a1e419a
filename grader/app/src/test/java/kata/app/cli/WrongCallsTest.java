package kata.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WrongCallsTest extends InProcess {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "grde                                | There is no command 'grde'. Did you mean 'grade'?",
                "grade --sede 3                      | There is no option '--sede'. Did you mean '--seed'?",
                "grade a b                           | One argument too many: 'b'",
                "grade --lab helo                    | There is no lab 'helo'. Did you mean 'hello'?",
                "grade --all --lab hello             | Give one of them",
                "grade --runner cold                 | --runner",
                "grade --fail-under 101              | from 0 to 100",
                "grade no-such-folder --lab hello    | There is no submission at no-such-folder",
                "grade --course no-such-folder       | There is no course.toml in no-such-folder",
                "grade --exec hello=no-such-program  | was not found",
                "grade --exec hello=                 | names no command",
                "grade --exec hello='open            | never closed",
                "grade --lab hello --out pom.xml     | Cannot write to pom.xml: a file is in the way",
                "class x --out y --shard 4/3         | is no shard",
                "class x --out y --jobs 0            | --jobs is 0",
                "class x                             | --out",
                "wach                                | Did you mean 'watch'?",
                "test haed                           | Did you mean 'head'?",
                "export moodle x.zip                 | gradescope",
                "check helo                          | Did you mean 'hello'?"
            })
    void endsWithStatus2AndSaysWhatToDo(String line, String message) {
        assertThat(kata((Object[]) line.split(" "))).isEqualTo(2);
        assertThat(err.getText()).startsWith("kata: ").contains(message).doesNotContain("\tat ");
        assertThat(out.getText()).isEmpty();
    }

    @Test
    void helpListsTheOptions() {
        assertThat(kata("grade", "--help")).isZero();
        assertThat(out.getText()).contains("--fail-under", "--exec", "--seed");
    }
}
