package cp;

import static kata.harness.RunAssert.assertThat;

import kata.harness.Tool;
import kata.harness.data.Text;
import kata.harness.data.Tree;
import org.junit.jupiter.api.Test;

/** Your own tests. Each run gets a fresh scratch directory, so no test can harm a real file. */
class MyCpTest {
    private final Tool cp = Tool.of("cp");

    @Test
    void leavesTheOriginalAndACopy() {
        Text list = Text.of("flour\nyeast\n");
        Tree before = Tree.EMPTY.withFile("list.txt", list);

        assertThat(cp.run("list.txt", "copy.txt").files(before))
                .succeeds()
                .printed("")
                .left(before.withFile("copy.txt", list));
    }

    // Add more here. In which ways could a careless cp lose somebody's data? Write one test for each.
}
