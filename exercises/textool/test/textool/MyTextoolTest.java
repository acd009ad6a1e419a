package textool;

import static kata.harness.RunAssert.assertThat;

import kata.harness.Run;
import kata.harness.Tool;
import org.junit.jupiter.api.Test;

/** This file is yours. Add tests, then run: ./kata test textool --mine */
class MyTextoolTest {
    private final Tool textool = Tool.of("textool");

    @Test
    void turnsAFileToUpperCase() {
        Run run = textool.run("transform", "upper", "-i", "in.txt")
                .file("in.txt", "low tide\n")
                // From stage 5 on, this empty configuration keeps your machine's own out of the test.
                .file("textool.toml", "");

        assertThat(run).succeeds().printed("LOW TIDE\n");
    }
}
