package pwd;

import static kata.harness.RunAssert.assertThat;

import kata.harness.Tool;
import org.junit.jupiter.api.Test;

/** This file is yours. Add tests, then run: ./kata test pwd --mine */
class MyPwdTest {
    private final Tool pwd = Tool.of("pwd");

    // Each run starts in an empty folder, which tests know as /scratch/work wherever it really is.
    @Test
    void printsTheWorkingDirectory() {
        assertThat(pwd.run()).succeeds().printed("/scratch/work\n");
    }
}
