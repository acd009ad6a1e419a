package find;

import static kata.harness.RunAssert.assertThat;

import kata.harness.Tool;
import org.junit.jupiter.api.Test;

/** Your own tests. Add one for each behaviour before you write it: see "Your own tests" in the handout. */
class MyFindTest {
    private final Tool find = Tool.of("find");

    @Test
    void saysWhereTheFileIs() {
        assertThat(find.run("shed", "rake.txt").file("shed/rake.txt", "").file("shed/spade.txt", ""))
                .succeeds()
                .printed("Path to your file: shed/rake.txt\n");
    }
}
