package cat;

import static kata.harness.RunAssert.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import kata.harness.Generate;
import kata.harness.Run;
import kata.harness.Tool;
import kata.harness.data.Stage;
import kata.harness.data.Text;
import kata.harness.data.Tree;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

/** Rules that hold for every input. */
class CatProperties {
    private final Tool cat = Tool.of("cat");

    @Property
    @Stage("files")
    void joinsFilesAndStandardInput(@ForAll("plainTexts") List<Text> texts, @ForAll @IntRange(max = 4) int piped) {
        assertThat(run(List.of(), texts, piped))
                .succeeds()
                .printed(Text.join(texts))
                .changedNoFile();
    }

    @Property
    @Stage("bytes")
    void changesNoByte(@ForAll("anyTexts") List<Text> texts, @ForAll @IntRange(max = 4) int piped) {
        assertThat(run(List.of(), texts, piped)).succeeds().printed(Text.join(texts));
    }

    @Property
    @Stage("number")
    void numbersEveryLine(@ForAll("plainText") Text text, @ForAll @IntRange(max = 1) int piped) {
        assertThat(run(List.of("-n"), List.of(text), piped)).succeeds().printed(numbered(text, true));
    }

    @Property(tries = 5)
    @Stage("number")
    void keepsCountInALongFile(@ForAll @IntRange(min = 1000, max = 12_000) int lines) {
        Text text = Text.of("drip drop\n").repeat(lines);
        assertThat(cat.run("-n", "rain.txt").file("rain.txt", text)).succeeds().printed(numbered(text, true));
    }

    @Property
    @Stage("nonempty")
    void numbersEveryLineThatIsNotEmpty(@ForAll("plainText") Text text, @ForAll("nonEmpty") List<String> options) {
        assertThat(run(options, List.of(text), 0)).succeeds().printed(numbered(text, false));
    }

    @Property
    @Stage("missing")
    void printsAllButTheMissingFile(
            @ForAll("plainText") Text before, @ForAll("fileNames") String lost, @ForAll("plainText") Text after) {
        assertThat(cat.run("a.txt", lost, "b.txt").file("a.txt", before).file("b.txt", after))
                .printed(before.plus(after))
                .failsWith(1)
                .complainedAbout(lost);
    }

    @Property
    @Stage("stream")
    void numbersItsInputsAsOneText(
            @ForAll("anyTexts") List<Text> texts, @ForAll @IntRange(max = 4) int piped, @ForAll boolean all) {
        assertThat(run(List.of(all ? "-n" : "-b"), texts, piped)).succeeds().printed(numbered(Text.join(texts), all));
    }

    @Provide
    Arbitrary<Text> plainText() {
        return Generate.plainTexts();
    }

    @Provide
    Arbitrary<List<Text>> plainTexts() {
        return Generate.plainTexts().list().ofMinSize(1).ofMaxSize(4);
    }

    @Provide
    Arbitrary<List<Text>> anyTexts() {
        return Generate.texts().list().ofMinSize(1).ofMaxSize(4);
    }

    @Provide
    Arbitrary<String> fileNames() {
        return Generate.fileNames();
    }

    @Provide
    Arbitrary<List<String>> nonEmpty() {
        return Arbitraries.of(List.of(List.of("-b"), List.of("-n", "-b"), List.of("-b", "-n")));
    }

    /** Each text is a file, except that the one at the index piped, if there is one, is standard input. */
    private Run run(List<String> options, List<Text> texts, int piped) {
        List<String> args = new ArrayList<>(options);
        Tree files = Tree.EMPTY;
        for (int i = 0; i < texts.size(); i++) {
            if (i == piped) {
                args.add("-");
            } else {
                String name = "part" + i + ".txt";
                args.add(name);
                files = files.withFile(name, texts.get(i));
            }
        }
        return cat.run(args).files(files).stdin(piped < texts.size() ? texts.get(piped) : Text.EMPTY);
    }

    private static Text numbered(Text text, boolean emptyLinesToo) {
        List<Text> parts = new ArrayList<>();
        int number = 0;
        for (Text line : text.lines()) {
            if (emptyLinesToo || !line.equals(Text.of("\n"))) {
                parts.add(Text.of(String.format(Locale.ROOT, "%6d\t", ++number)));
            }
            parts.add(line);
        }
        return Text.join(parts);
    }
}
