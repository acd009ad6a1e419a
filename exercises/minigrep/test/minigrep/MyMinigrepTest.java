package minigrep;

import static kata.harness.RunAssert.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import kata.harness.Tool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import uk.org.webcompere.systemstubs.jupiter.SystemStub;
import uk.org.webcompere.systemstubs.jupiter.SystemStubsExtension;
import uk.org.webcompere.systemstubs.stream.SystemErr;
import uk.org.webcompere.systemstubs.stream.SystemIn;
import uk.org.webcompere.systemstubs.stream.SystemOut;

/** Your own tests, with one example of each kind. Add more: "Your own tests" in the handout shows how. */
@ExtendWith(SystemStubsExtension.class)
class MyMinigrepTest {
    private final Tool minigrep = Tool.of("minigrep");

    // These stand in for System.in, System.out and System.err while a test runs.
    @SystemStub
    final SystemIn in = new SystemIn("a tide on standard input, which nobody asked for");

    @SystemStub
    final SystemOut out = new SystemOut();

    @SystemStub
    final SystemErr err = new SystemErr();

    /** From outside, as a user runs it. Use this kind for the exit status and the environment. */
    @Test
    void printsTheLineThatContainsTheQuery() {
        assertThat(minigrep.run("heron", "shore.txt").file("shore.txt", "low tide\na heron waits\n"))
                .succeeds()
                .printed("a heron waits\n");
    }

    /** A plain unit test. It calls main in this JVM, so System.exit there would end the whole test run. */
    @Test
    void mainPrintsEveryMatchingLine(@TempDir Path folder) throws Exception {
        Path file = Files.writeString(folder.resolve("shore.txt"), "low tide\na heron waits\nhigh tide\n");

        Minigrep.main(new String[] {"tide", file.toString()});

        assertEquals("", err.getText());
        assertEquals(List.of("low tide", "high tide"), out.getText().lines().toList());
    }
}
