package touch;

import static kata.harness.RunAssert.assertThat;

import kata.harness.Tool;
import kata.harness.data.Text;
import kata.harness.data.Tree;
import org.junit.jupiter.api.Test;

/** This file is yours. Add tests, then run: ./kata test touch --mine */
class MyTouchTest {
    private final Tool touch = Tool.of("touch");

    // Each run has an empty folder of its own. left compares all that is in it afterwards.
    @Test
    void createsAnEmptyFile() {
        assertThat(touch.run("notes.txt")).succeeds().left(Tree.EMPTY.withFile("notes.txt", Text.EMPTY));
    }
}
