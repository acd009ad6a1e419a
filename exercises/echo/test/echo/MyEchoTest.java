package echo;

import static kata.harness.RunAssert.assertThat;

import kata.harness.Tool;
import org.junit.jupiter.api.Test;

/** This file is yours. Add tests, then run: ./kata test echo --mine */
class MyEchoTest {
    private final Tool echo = Tool.of("echo");

    @Test
    void joinsTwoWords() {
        assertThat(echo.run("low", "tide")).succeeds().printed("low tide\n");
    }

    // Add more here, one behaviour in each. What about no arguments, or an empty one?
}
