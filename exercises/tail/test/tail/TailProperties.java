package tail;

import static java.util.stream.Collectors.joining;
import static kata.harness.RunAssert.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import kata.harness.Generate;
import kata.harness.Run;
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
class TailProperties {
    private static final long HUGE = 100_000_000_000L;

    private final Tool tail = Tool.of("tail");

    enum Source {
        FILE,
        STANDARD_INPUT
    }

    @Property
    @Stage("file")
    void printsTheLastTenLinesOfAnyFile(@ForAll("names") String name, @ForAll("plainTexts") Text text) {
        assertThat(tail.run(name).file(name, text)).succeeds().printed(text.lastLines(10));
    }

    @Property
    @Stage("stdin")
    void printsTheLastTenLinesOfAnyInput(@ForAll("plainTexts") Text text, @ForAll boolean withHyphen) {
        Run run = withHyphen ? tail.run("-") : tail.run();
        assertThat(run.stdin(text)).succeeds().printed(text.lastLines(10));
    }

    @Property
    @Stage("lines")
    void printsExactlyTheLastLines(
            @ForAll("plainTexts") Text text,
            @ForAll @IntRange(max = 32) int count,
            @ForAll("lineOptions") String option,
            @ForAll Source source) {
        assertThat(run(option + count, text, source)).succeeds().printed(text.lastLines(count));
    }

    @Property
    @Stage("bytes")
    void printsExactlyTheLastBytes(
            @ForAll("plainTexts") Text text, @ForAll @IntRange(max = 300) int count, @ForAll Source source) {
        assertThat(run("-c " + count, text, source)).succeeds().printed(text.lastBytes(count));
    }

    @Property
    @Stage("from")
    void theFirstLinesAndTheRestPartitionAText(
            @ForAll("plainTexts") Text text, @ForAll @IntRange(max = 32) int count, @ForAll Source source) {
        Text first = text.firstLines(count);
        assertThat(run("-n +" + (count + 1), text, source))
                .succeeds()
                .obeys(
                        "The first " + count + " lines, followed by this output, should be the whole input.",
                        rest -> first.plus(rest.stdout()).equals(text));
    }

    @Property
    @Stage("from")
    void startsAtAnyByte(
            @ForAll("plainTexts") Text text, @ForAll @IntRange(min = 1, max = 300) int first, @ForAll Source source) {
        assertThat(run("-c +" + first, text, source)).succeeds().printed(text.afterBytes(first - 1L));
    }

    @Property
    @Stage("files")
    void printsEachFileInTurn(
            @ForAll("severalTexts") List<Text> texts,
            @ForAll @IntRange(min = 1, max = 12) int count,
            @ForAll boolean quiet) {
        List<String> args = new ArrayList<>(quiet ? List.of("-q") : List.of());
        args.addAll(List.of("-n", String.valueOf(count)));
        Tree files = Tree.EMPTY;
        Text expected = Text.EMPTY;
        for (int i = 0; i < texts.size(); i++) {
            String name = "part" + i + ".txt";
            String header = (i == 0 ? "" : "\n") + "==> " + name + " <==\n";
            args.add(name);
            files = files.withFile(name, texts.get(i));
            expected = expected.plus(quiet ? "" : header).plus(texts.get(i).lastLines(count));
        }
        assertThat(tail.run(args).files(files)).succeeds().printed(expected);
    }

    @Property(tries = 10)
    @Stage("files")
    void goesOnAfterAnyMissingFile(@ForAll("names") String missing, @ForAll("plainTexts") Text text) {
        assertThat(tail.run("-q", missing, "here.txt").file("here.txt", text))
                .printed(text.lastLines(10))
                .failsWith(1)
                .complainedAbout(missing);
    }

    @Property(tries = 40)
    @Stage("raw")
    void keepsEveryByteOfTheEnd(
            @ForAll("anyTexts") Text text, @ForAll @IntRange(min = 1, max = 32) int count, @ForAll Source source) {
        assertThat(run("-n " + count, text, source)).succeeds().printed(text.lastLines(count));
        assertThat(run("-c " + count, text, source)).succeeds().printed(text.lastBytes(count));
    }

    @Property
    @Stage("raw")
    void keepsEveryByteAfterTheStart(
            @ForAll("anyTexts") Text text, @ForAll @IntRange(min = 1, max = 12) int first, @ForAll Source source) {
        assertThat(run("-n +" + first, text, source)).succeeds().printed(text.afterLines(first - 1L));
        assertThat(run("-c +" + first, text, source)).succeeds().printed(text.afterBytes(first - 1L));
    }

    @Property(tries = 10)
    @Stage("large")
    void findsTheEndOfAnyHugeFile(@ForAll("anyTexts") Text text, @ForAll @IntRange(min = 1, max = 12) int count) {
        // Enough lines follow the hole that none of it is ever printed.
        Text end = Text.of("\n").plus(numberedLines(12)).plus(text);
        Text huge = Text.sparse(HUGE).plus(end);
        assertThat(run("-n " + count, huge, Source.FILE)).succeeds().printed(end.lastLines(count));
        assertThat(run("-c " + count, huge, Source.FILE)).succeeds().printed(end.lastBytes(count));
    }

    @Property(tries = 10)
    @Stage("large")
    void countsAcrossTheEdgesOfBlocks(@ForAll("largeCounts") int count, @ForAll Source source) {
        Text text = numberedLines(4000);
        int bytes = 40 * count;
        assertThat(run("-n " + count, text, source)).succeeds().printed(text.lastLines(count));
        assertThat(run("-n +" + count, text, source)).succeeds().printed(text.afterLines(count - 1L));
        assertThat(run("-c " + bytes, text, source)).succeeds().printed(text.lastBytes(bytes));
        assertThat(run("-c +" + bytes, text, source)).succeeds().printed(text.afterBytes(bytes - 1L));
    }

    @Property(tries = 12)
    @Stage("options")
    void longOptionsMeanTheSameAsShortOnes(
            @ForAll("plainTexts") Text text, @ForAll @IntRange(max = 32) int count, @ForAll boolean withEquals) {
        String value = (withEquals ? "=" : " ") + count;
        assertThat(run("--lines" + value, text, Source.FILE)).succeeds().printed(text.lastLines(count));
        assertThat(run("--bytes" + value, text, Source.FILE)).succeeds().printed(text.lastBytes(count));
    }

    @Property(tries = 10)
    @Stage("options")
    void refusesAnyWordAsACount(@ForAll("words") String word, @ForAll boolean bytes) {
        String count = "x" + word;
        assertThat(run((bytes ? "-c " : "-n ") + count, numberedLines(2), Source.FILE))
                .printed("")
                .failsWith(2)
                .complainedAbout(count);
    }

    @Provide
    Arbitrary<String> words() {
        return Generate.words();
    }

    @Provide
    Arbitrary<String> names() {
        return Generate.fileNames();
    }

    @Provide
    Arbitrary<String> lineOptions() {
        return Arbitraries.of("-n ", "-n", "-");
    }

    @Provide
    Arbitrary<Text> plainTexts() {
        return Generate.plainTexts();
    }

    @Provide
    Arbitrary<List<Text>> severalTexts() {
        return Generate.plainTexts().list().ofMinSize(2).ofMaxSize(4);
    }

    @Provide
    Arbitrary<Text> anyTexts() {
        return Generate.texts();
    }

    /** Spread evenly, since jqwik prefers small numbers. Some exceed the 4,000 lines that they are used on. */
    @Provide
    Arbitrary<Integer> largeCounts() {
        return Combinators.combine(
                        Arbitraries.of(0, 400, 1000, 1700, 2500, 3500, 4000),
                        Arbitraries.integers().between(1, 400))
                .as(Integer::sum);
    }

    /** Lines that all differ, about 40 bytes long. */
    private static Text numberedLines(int count) {
        return Text.of(IntStream.rangeClosed(1, count)
                .mapToObj(number -> "line " + number + " " + ".".repeat(number % 59) + "\n")
                .collect(joining()));
    }

    /** Runs tail on one input. The options are split at blanks, as a shell would do it. */
    private Run run(String options, Text input, Source source) {
        List<String> args = new ArrayList<>(List.of(options.split(" ", -1)));
        if (source == Source.STANDARD_INPUT) {
            return tail.run(args).stdin(input);
        }
        args.add("input.txt");
        return tail.run(args).file("input.txt", input);
    }
}
