package cat;

import static kata.harness.RunAssert.assertThat;

import kata.harness.Tool;
import org.junit.jupiter.api.Test;

/** This file is yours. Add tests, then run: ./kata test cat --mine */
class MyCatTest {
    private final Tool cat = Tool.of("cat");

    @Test
    void printsAFile() {
        assertThat(cat.run("a.txt").file("a.txt", "ash\nalder\n")).succeeds().printed("ash\nalder\n");
    }

    // Add more here, one behaviour in each. What about two files, or none?
}
