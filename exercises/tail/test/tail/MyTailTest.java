package tail;

import static kata.harness.RunAssert.assertThat;

import kata.harness.Tool;
import org.junit.jupiter.api.Test;

/** Your own tests. Run them with: ./kata test tail --mine */
class MyTailTest {
    private final Tool tail = Tool.of("tail");

    @Test
    void dropsTheFirstOfElevenLines() {
        String tenLines = "b\nc\nd\ne\nf\ng\nh\ni\nj\nk\n";

        assertThat(tail.run("letters.txt").file("letters.txt", "a\n" + tenLines))
                .succeeds()
                .printed(tenLines);
    }

    // Add more below. Which input would break a careless tail? Think of zero, one, and one too many.
}
