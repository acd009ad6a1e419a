package kata.harness.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import kata.harness.Generate;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class TextTest {
    @Provide
    Arbitrary<Text> texts() {
        return Generate.texts();
    }

    @Property(seed = "1", tries = 50)
    void everyCutGivesTheWholeTextBack(@ForAll("texts") Text text, @ForAll @IntRange(max = 40) int count) {
        assertThat(text.firstLines(count).plus(text.afterLines(count))).isEqualTo(text);
        assertThat(text.firstBytes(count).plus(text.afterBytes(count))).isEqualTo(text);
        assertThat(text.lastLines(count).lines())
                .hasSize(Math.min(count, text.lines().size()));
        assertThat(text.lastBytes(count).size()).isEqualTo(Math.min(count, text.size()));
    }

    @Test
    void onlyNewlineEndsALine() {
        assertThat(Text.of("a\rb\r\n\nc").lines()).containsExactly(Text.of("a\rb\r\n"), Text.of("\n"), Text.of("c"));
    }

    @Test
    void hugeTextsAreComparedToTheirLastByte() throws IOException {
        Text huge = Text.of("abc").repeat(3_000_000);
        assertThat(Text.read(huge.plus("x").open()).equals(huge.plus("x"))).isTrue();
        assertThat(Text.read(huge.plus("x").open()).equals(huge.plus("y"))).isFalse();
    }

    @Test
    void aTreeImpliesFoldersAndDropsWhatIsInTheWay() {
        Tree tree = Tree.EMPTY.withFile("a/b/c", Text.EMPTY).withFile("a.txt", Text.EMPTY);
        assertThat(tree.entries()).containsOnlyKeys("a", "a/b", "a/b/c", "a.txt");
        assertThat(tree.withLink("a", "x").entries()).containsOnlyKeys("a", "a.txt");
        assertThat(tree.without("a/b").under("top").entries()).containsOnlyKeys("top", "top/a", "top/a.txt");
    }

    @Test
    void hugeTextsOfTheSamePartsAreEqualWithoutBeingRead() {
        assertThat(Text.sparse(1L << 60)
                        .plus("end")
                        .equals(Text.sparse(1L << 60).plus("end")))
                .isTrue();
        assertThat(Text.sparse(5 << 20).plus("end").equals(Text.sparse(5 << 20).plus("End")))
                .isFalse();
    }
}
