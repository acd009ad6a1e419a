package textool;

import static java.util.stream.Collectors.joining;
import static kata.harness.RunAssert.assertThat;
import static textool.Calls.textool;

import java.util.List;
import java.util.Locale;
import kata.harness.Generate;
import kata.harness.Run;
import kata.harness.data.Stage;
import kata.harness.data.Text;
import kata.harness.data.Tree;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Rules for the three subcommands that work on text. */
class TextProperties {
    @Property(tries = 10)
    @Stage("transform")
    void changesTheCaseOfAnyText(@ForAll("texts") String text) {
        assertTransforms(Job.UPPER, text);
        assertTransforms(Job.LOWER, text);
    }

    @Property(tries = 10)
    @Stage("transform")
    void reversesAnyText(@ForAll("texts") String text) {
        assertTransforms(Job.REVERSE, text);
    }

    @Property(tries = 10)
    @Stage("transform")
    void writesTheWordCountOfAnyTextToAnyFile(@ForAll("texts") String text, @ForAll("names") String name) {
        Run run = Job.COUNT.with("-o", name).stdin(text);
        assertThat(run)
                .succeeds()
                .printed("")
                .left(Tree.EMPTY
                        .withFile("textool.toml", Text.EMPTY)
                        .withFile(name, Text.of(Job.COUNT.resultOf(text))));
    }

    @Property(tries = 15)
    @Stage("filter")
    void printsExactlyTheMatchingLines(@ForAll("texts") String text, @ForAll("patterns") String pattern) {
        String input = text + "near " + pattern.toUpperCase(Locale.ROOT) + "\n";
        assertThat(textool("filter", "-p", pattern).stdin(input))
                .succeeds()
                .printed(Job.linesWith(pattern, false, input));
    }

    @Property(tries = 10)
    @Stage("filter")
    void mindsTheCaseOfAnyPattern(@ForAll("texts") String text, @ForAll("patterns") String pattern) {
        String input = pattern.toUpperCase(Locale.ROOT) + "\n" + text + "near " + pattern + "\n";
        assertThat(textool("filter", "--case-sensitive", "-p", pattern).stdin(input))
                .succeeds()
                .printed(Job.linesWith(pattern, true, input));
    }

    @Property(tries = 15)
    @Stage("frequency")
    void listsTheWordsOfAnyText(@ForAll("texts") String text) {
        assertTransforms(Job.FREQUENCY, text);
    }

    @Property(tries = 10)
    @Stage("frequency")
    void countsAWordHoweverItIsDressed(@ForAll("words") String word, @ForAll("dresses") List<String> dresses) {
        String text = dresses.stream().map(dress -> dress.formatted(word)).collect(joining(" ", "", "\n"));
        assertThat(textool("frequency").stdin(text)).succeeds().printed(word + ": " + dresses.size() + "\n");
    }

    private static void assertTransforms(Job job, String text) {
        assertThat(job.with("-i", "in.txt").file("in.txt", text))
                .succeeds()
                .printed(job.resultOf(text))
                .changedNoFile();
    }

    @Provide
    Arbitrary<String> texts() {
        return Generate.unicodeTexts().map(Text::toString);
    }

    @Provide
    Arbitrary<String> words() {
        return Generate.words();
    }

    @Provide
    Arbitrary<String> names() {
        return Generate.awkwardFileNames();
    }

    @Provide
    Arbitrary<String> patterns() {
        return Arbitraries.of(
                "e", "river", "Stone", "on", "(mist", "x.y", ".", "n,", "a ", "\u00fcber", "\u0435\u043a");
    }

    @Provide
    Arbitrary<List<String>> dresses() {
        return Arbitraries.of("%s", "(%s)", "%s?!", "'%s'", "1%s2", "__%s", "\u00ab%s\u00bb", "%s\ud83c\udf0a")
                .list()
                .ofMinSize(1)
                .ofMaxSize(12);
    }
}
