package wc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;
import static kata.harness.RunAssert.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import kata.harness.Generate;
import kata.harness.Tool;
import kata.harness.data.Stage;
import kata.harness.data.Text;
import kata.harness.data.Tree;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

/** Rules that hold for every input. */
class WcProperties {
    private static final Pattern WORD = Pattern.compile("[^ \\t-\\r]+");

    private final Tool wc = Tool.of("wc");

    @Property
    @Stage("counts")
    void countsAnyPlainText(@ForAll("fileNames") String name, @ForAll("plainTexts") Text text) {
        assertThat(wc.run(name).file(name, text))
                .succeeds()
                .printedFields(row("lwc", List.of(text), name))
                .changedNoFile();
    }

    @Property
    @Stage("columns")
    void printsTheChosenColumnsInOrder(@ForAll("options") List<String> options, @ForAll("plainTexts") Text text) {
        List<String> args = new ArrayList<>(options);
        args.add("a.txt");
        assertThat(wc.run(args).file("a.txt", text))
                .succeeds()
                .printedFields(row(String.join("", options), List.of(text), "a.txt"));
    }

    @Property
    @Stage("characters")
    void tellsCharactersFromBytes(@ForAll("unicodeOptions") String option, @ForAll("unicodeTexts") Text text) {
        assertThat(wc.run(option, "a.txt").file("a.txt", text))
                .succeeds()
                .printedFields(row(option, List.of(text), "a.txt"));
    }

    @Property(tries = 5)
    @Stage("characters")
    void countsALongRunOfWideCharacters(@ForAll @IntRange(min = 10_000, max = 30_000) int times) {
        Text text = Text.of("\u5ddd\ud83c\udf0a").repeat(times).plus("\n");
        assertThat(wc.run("-m", "a.txt").file("a.txt", text))
                .succeeds()
                .printedFields(row("m", List.of(text), "a.txt"));
    }

    @Property
    @Stage("input")
    void countsLinesAndBytesOfAnyInput(@ForAll("anyTexts") Text text) {
        assertThat(wc.run("-lc").stdin(text)).succeeds().printedFields(row("lc", List.of(text), ""));
    }

    @Property
    @Stage("input")
    void countsWordsBetweenAnySeparators(@ForAll("spacedTexts") Text text) {
        assertThat(wc.run().stdin(text)).succeeds().printedFields(row("lwc", List.of(text), ""));
    }

    @Property
    @Stage("totals")
    void sumsTheRowsInTheTotal(@ForAll("options") List<String> options, @ForAll("severalTexts") List<Text> texts) {
        String letters = String.join("", options);
        List<String> args = new ArrayList<>(options);
        Tree files = Tree.EMPTY;
        Text rows = Text.EMPTY;
        for (Text text : texts) {
            String name = "part" + args.size() + ".txt";
            args.add(name);
            files = files.withFile(name, text);
            rows = rows.plus(row(letters, List.of(text), name));
        }
        assertThat(wc.run(args).files(files)).succeeds().printedFields(rows.plus(row(letters, texts, "total")));
    }

    @Property(tries = 10)
    @Stage("totals")
    void leavesAMissingFileOutOfTheTotal(@ForAll("plainTexts") Text text, @ForAll("fileNames") String lost) {
        Text row = row("lwc", List.of(text), "a.txt");
        assertThat(wc.run("a.txt", lost, "a.txt").file("a.txt", text))
                .printedFields(row.plus(row).plus(row("lwc", List.of(text, text), "total")))
                .failsWith(1)
                .complainedAbout(lost);
    }

    @Provide
    Arbitrary<String> fileNames() {
        return Generate.fileNames();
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
    Arbitrary<Text> anyTexts() {
        return Generate.texts();
    }

    /** Every word has an ASCII letter, as real versions of wc disagree about the words that have none. */
    @Provide
    Arbitrary<Text> spacedTexts() {
        Arbitrary<String> words = Arbitraries.of("oak", "it's", "caf\u00e9", "a\0b", "x".repeat(9000));
        Arbitrary<String> gaps =
                Arbitraries.strings().withChars(" \t\n\013\f\r").ofMaxLength(3);
        return Combinators.combine(gaps, words)
                .as((gap, word) -> Text.of(gap + word))
                .list()
                .ofMaxSize(20)
                .map(Text::join);
    }

    @Provide
    Arbitrary<List<Text>> severalTexts() {
        return Generate.plainTexts().list().ofMinSize(2).ofMaxSize(4);
    }

    @Provide
    Arbitrary<List<String>> options() {
        return Arbitraries.of("-l", "-w", "-c", "-wl", "-cw", "-lc", "-cwl")
                .list()
                .ofMinSize(1)
                .ofMaxSize(2);
    }

    @Provide
    Arbitrary<String> unicodeOptions() {
        return Arbitraries.of("-m", "-ml", "-wm", "-lwm", "-wc");
    }

    /** The sums over the texts, in the columns whose letters are among the options. */
    private static Text row(String options, List<Text> texts, String name) {
        String numbers = "lwmc"
                .chars()
                .filter(letter -> options.indexOf(letter) >= 0)
                .mapToObj(letter ->
                        texts.stream().mapToLong(text -> count(letter, text)).sum() + " ")
                .collect(joining());
        return Text.of(numbers + name + "\n");
    }

    private static long count(int letter, Text text) {
        String bytes = new String(text.bytes(), ISO_8859_1);
        return switch (letter) {
            case 'l' -> bytes.chars().filter(b -> b == '\n').count();
            case 'w' -> WORD.matcher(bytes).results().count();
            case 'm' -> text.toString().codePoints().count();
            default -> text.size();
        };
    }
}
