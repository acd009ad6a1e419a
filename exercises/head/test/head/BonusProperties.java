package head;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static kata.harness.RunAssert.assertThat;

import java.nio.charset.Charset;
import java.util.Map;
import kata.harness.Generate;
import kata.harness.Tool;
import kata.harness.data.Stage;
import kata.harness.data.Text;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

/** Rules of the bonus stages that hold for every input. */
class BonusProperties {
    private static final Map<String, Charset> CHARSETS = Map.ofEntries(
            Map.entry("l", UTF_16LE),
            Map.entry("b", UTF_16BE),
            Map.entry("8", UTF_8),
            Map.entry("a", Charset.forName("windows-1252")),
            Map.entry("o", Charset.forName("IBM437")));

    private final Tool head = Tool.of("head");

    @Property(tries = 15)
    @Stage("xv6")
    void takesAnyCountAfterTheFile(@ForAll("plainTexts") Text text, @ForAll @IntRange(max = 30) int count) {
        assertThat(head.run("notes.txt", String.valueOf(count)).file("notes.txt", text))
                .succeeds()
                .printed(text.firstLines(count));
    }

    @Property(tries = 15)
    @Stage("units")
    void multipliesTheCountByItsUnit(
            @ForAll("words") String word, @ForAll @IntRange(max = 9) int count, @ForAll boolean inBlocks) {
        Text text = Text.of((word + "\n").repeat(2000));
        assertThat(head.run(inBlocks ? "-b" : "-k", String.valueOf(count)).stdin(text))
                .succeeds()
                .printed(text.firstBytes(count * (inBlocks ? 512L : 1024L)));
    }

    @Property(tries = 15)
    @Stage("formats")
    void countsTheCharactersOfAMarkedFile(
            @ForAll("unicodeTexts") Text text, @ForAll @IntRange(max = 200) int count, @ForAll boolean bigEndian) {
        String format = bigEndian ? "b" : "l";
        int[] kept = text.toString().codePoints().limit(count).toArray();
        assertThat(head.run("-c", String.valueOf(count), "wide.txt").file("wide.txt", marked(text.toString(), format)))
                .succeeds()
                .printed(marked(new String(kept, 0, kept.length), format));
    }

    @Property
    @Stage("formats")
    void convertsBetweenAnyTwoFormats(
            @ForAll("plainTexts") Text rest, @ForAll("formats") String from, @ForAll("formats") String to) {
        // All five formats have these letters.
        Text text = Text.of("se\u00f1or M\u00fcller\n").plus(rest);
        assertThat(head.run("-Uc" + from + "p" + to).stdin(encoded(text.toString(), from)))
                .succeeds()
                .printed(marked(text.firstLines(10).toString(), to));
    }

    @Provide
    Arbitrary<String> words() {
        return Generate.words();
    }

    @Provide
    Arbitrary<Text> plainTexts() {
        return Generate.plainTexts();
    }

    @Provide
    Arbitrary<Text> unicodeTexts() {
        return Generate.unicodeTexts();
    }

    @Provide
    Arbitrary<String> formats() {
        return Arbitraries.of("8", "l", "b", "a", "o");
    }

    private static Text encoded(String text, String format) {
        return Text.of(text.getBytes(CHARSETS.get(format)));
    }

    /** As head writes it: UTF-16 starts with a byte-order mark, unless it is empty. */
    private static Text marked(String text, String format) {
        boolean needsMark = "lb".contains(format) && !text.isEmpty();
        return encoded(needsMark ? "\ufeff" + text : text, format);
    }
}
