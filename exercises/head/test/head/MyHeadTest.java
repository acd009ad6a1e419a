package head;

import static kata.harness.RunAssert.assertThat;

import kata.harness.Tool;
import org.junit.jupiter.api.Test;

/** Your own tests. Run them with ./kata test head --mine. */
class MyHeadTest {
    private final Tool head = Tool.of("head");

    @Test
    void printsTenLinesOfTwelve() {
        assertThat(head.run("drip.txt").file("drip.txt", "drip\n".repeat(12)))
                .succeeds()
                .printed("drip\n".repeat(10));
    }

    // Add more here, one behaviour in each. What about a file of three lines, or of none?
}
