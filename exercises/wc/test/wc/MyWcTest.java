package wc;

import static kata.harness.RunAssert.assertThat;

import kata.harness.Tool;
import kata.harness.data.Text;
import org.junit.jupiter.api.Test;

/** This file is yours. Add tests, then run: ./kata test wc --mine */
class MyWcTest {
    private final Tool wc = Tool.of("wc");

    @Test
    void countsOneLine() {
        assertThat(wc.run("a.txt").file("a.txt", "low tide\n")).succeeds().printedFields(Text.of("1 2 9 a.txt\n"));
    }

    // Add more here, one behaviour in each. What about two spaces in a row?
}
