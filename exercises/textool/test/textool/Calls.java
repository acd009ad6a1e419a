package textool;

import static kata.harness.RunAssert.assertThat;

import java.util.List;
import kata.harness.Run;
import kata.harness.Tool;

/** How every property starts the program, and what every failure must look like. */
final class Calls {
    private Calls() {}

    static Run textool(String... args) {
        return textool(List.of(args));
    }

    /** The empty configuration ends the search before it gets as far as the machine's own /etc. */
    static Run textool(List<String> args) {
        return Tool.of("textool").run(args).file("textool.toml", "");
    }

    static void assertExplains(Run run, int status, String culprit) {
        assertThat(run)
                .printed("")
                .failsWith(status)
                .complainedAbout(culprit)
                .obeys(
                        "Standard error should give the cause, and then a suggestion on a line of its own.",
                        failed -> failed.stderr().toString().strip().contains("\n"))
                .changedNoFile();
    }
}
