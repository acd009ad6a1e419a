package kata.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import kata.app.Checkout;
import kata.app.FurtherVariant;
import kata.app.author.NewLab;
import kata.engine.course.Course;
import kata.engine.io.Folders;
import kata.engine.io.SavedText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each proof of kata check can fail. */
class CheckIT extends InProcess {

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "solutions/hello/src/hello/Hello.java       | greet(\"world\")     | greet(\"World\")       | not so: the reference earns every point",
                "exercises/hello/.skeleton/hello/Hello.java | System.exit(1);      | System.exit(1)         | The skeleton cannot be built",
                "exercises/hello/cases/names.toml           | format = 1           | [[case]]\\nname = 'x'\\nstatus = 1\\nstderr = '' | not so: the reference",
                "exercises/hello/cases/channels.toml        | format = 1           | [[case]]\\nname = 'x'\\nargs = ['-'] | Exiting with 0 earns",
                "exercises/hello/README.md                  | Welcome Ada          | Welcome, Ada           | README.md:",
                "exercises/hello/lab.toml                   | points = 10          | points = 11            | lab.toml:5: The core stages are worth 101",
                "exercises/hello/test/hello/HelloProperties.java | @Stage(\"names\") | @Stage(\"errors\")   | not so: a table of the golden outputs",
                "solutions/hello/bugs/status-zero.toml      | stage = \"errors\"   | stage = \"names\"      | status-zero.toml passes the stage 'names'",
                "solutions/hello/bugs/status-zero.toml      | as if all went well  | something else         | its likely cause does not say",
                "solutions/hello/bugs/status-zero.toml      | return 2;            | return 22;             | This text stands in 0 places"
            })
    @FurtherVariant
    void aFlawIsFound(String file, String from, String to, String finding) {
        Checkout.edit(Checkout.courseOf(folder, "hello").resolve(file), from, to.translateEscapes());
        assertThat(kata("check", "--quick", "--course", folder)).isEqualTo(1);
        assertThat(out.getText()).contains(finding, "Not sound: hello.");
    }

    @Test
    void aStepMustPassItsStageAndNotTheNext() {
        Path steps = Checkout.courseOf(folder, "hello").resolve("solutions/hello/.steps");
        List<String> stages = Course.read(folder).lab("hello").stageIds();
        Path first = steps.resolve(stages.get(0) + "/hello/Hello.java");
        Path second = steps.resolve(stages.get(1) + "/hello/Hello.java");
        String early = SavedText.read(first);
        Checkout.copy(second, first);
        Folders.write(second, early);
        assertThat(kata("check", "--quick", "--course", folder)).isEqualTo(1);
        assertThat(out.getText())
                .contains("already passes the stage '" + stages.get(1), "fails the stage '" + stages.get(1));
    }

    @Test
    void aStageThatTheRealToolFailsIsNotStandard() {
        Checkout.require("busybox");
        NewLab.create(folder, "echo");
        Checkout.edit(folder.resolve("exercises/echo/lab.toml"), "points = 100", "points = 100\nstandard = true");
        assertThat(kata("check", "--quick", "--course", folder)).isEqualTo(1);
        assertThat(out.getText()).contains("not so: BusyBox echo passes every standard stage");
    }
}
