package minigrep;

import static java.util.stream.Collectors.joining;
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
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Rules of the core stages that hold for every input. */
class MinigrepProperties {
    private static final String FILE = "notes.txt";

    private final Tool minigrep = Tool.of("minigrep");

    @Property
    @Stage("search")
    void printsExactlyTheLinesThatContainTheQuery(@ForAll("plain") Sample sample) {
        assertThat(run(sample)).succeeds().printed(Text.join(sample.matchingLines()));
    }

    @Property
    @Stage("plain")
    void takesEveryCharacterOfTheQueryLiterally(@ForAll("punctuated") Sample sample) {
        assertThat(run(sample)).succeeds().printed(Text.join(sample.matchingLines()));
    }

    @Property(tries = 10)
    @Stage("errors")
    void namesAnyFileThatIsMissing(@ForAll("fileNames") String name) {
        assertThat(minigrep.run("tide", name))
                .printed("")
                .failsWith(1)
                .complainedAbout("Application error: ")
                .complainedAbout(name);
    }

    @Property
    @Stage("environment")
    void ignoresCaseInAnyAlphabetAndLocale(
            @ForAll("mixedCase") Sample sample, @ForAll("variables") String variable, @ForAll("locales") String tag) {
        assertThat(run(sample).env(variable, "1").locale(tag)).succeeds().printed(matchesInAnyCase(sample));
    }

    @Property
    @Stage("options")
    void letsTheLastOptionDecideAboutCase(
            @ForAll("mixedCase") Sample sample,
            @ForAll("caseOptions") List<String> options,
            @ForAll("variables") String variable,
            @ForAll boolean set) {
        Run run = run(sample, options.toArray(String[]::new));
        boolean ignore = List.of("-i", "--ignore-case").contains(options.get(options.size() - 1));
        List<Text> exact = sample.text().lines().stream()
                .filter(line -> line.toString().contains(sample.query()))
                .toList();
        assertThat(set ? run.env(variable, "1") : run)
                .succeeds()
                .printed(ignore ? matchesInAnyCase(sample) : Text.join(exact));
    }

    @Property(tries = 10)
    @Stage("options")
    void takesAnyQueryAfterTwoHyphens(@ForAll("words") String word) {
        Sample sample = new Sample("-" + word, Text.of(word + "\nuse -" + word + " here\n"));
        assertThat(run(sample, "--")).succeeds().printed("use -" + word + " here\n");
    }

    @Property
    @Stage("reports")
    @Label("-v prints the complement: exactly the lines that are left out without it")
    void invertingGivesTheComplement(@ForAll("plain") Sample sample) {
        Run normal = run(sample);
        assertThat(normal).succeeds();
        List<Text> printed = normal.stdout().lines();
        List<Text> others = sample.text().lines().stream()
                .filter(line -> !printed.contains(line))
                .toList();
        assertThat(run(sample, "-v")).succeeds().printed(Text.join(others));
    }

    @Property
    @Stage("reports")
    void countsTheLinesThatItWouldPrint(@ForAll("plain") Sample sample, @ForAll boolean invert) {
        int matching = sample.matchingLines().size();
        Run run = invert ? minigrep.run("-c", "-v", sample.query(), "-") : minigrep.run("-c", sample.query(), "-");
        int count = invert ? sample.text().lines().size() - matching : matching;
        assertThat(run.stdin(sample.text())).succeeds().printed(count + "\n");
    }

    @Property
    @Stage("reports")
    void saysTheFileAndTheNumberOfEachLine(@ForAll("queries") String query, @ForAll("fewTexts") List<Text> texts) {
        List<String> args = new ArrayList<>(List.of("-n", query));
        Tree files = Tree.EMPTY;
        List<Text> expected = new ArrayList<>();
        for (int i = 0; i < texts.size(); i++) {
            // The names count down, so that sorting them shows.
            String name = "part" + (texts.size() - i) + ".txt";
            args.add(name);
            files = files.withFile(name, texts.get(i));
            expected.add(numbered(new Sample(query, texts.get(i)), texts.size() > 1 ? name + ":" : ""));
        }
        assertThat(minigrep.run(args).files(files)).succeeds().printed(Text.join(expected));
    }

    @Property
    @Stage("bytes")
    void printsMatchingLinesByteForByte(@ForAll("anyBytes") Sample sample) {
        assertThat(run(sample)).succeeds().printed(Text.join(terminated(sample).matchingLines()));
    }

    @Property
    @Stage("bytes")
    void numbersTheLinesOfAnyInput(@ForAll("anyBytes") Sample sample) {
        assertThat(minigrep.run("-n", sample.query(), "-").stdin(sample.text()))
                .succeeds()
                .printed(numbered(terminated(sample), ""));
    }

    @Provide
    Arbitrary<Sample> plain() {
        return Sample.in(Generate.plainTexts());
    }

    @Provide
    Arbitrary<Sample> anyBytes() {
        Arbitrary<String> queries = Arbitraries.oneOf(Sample.queries(), Arbitraries.of("", "x", "?"));
        return Combinators.combine(queries, Generate.texts()).as(Sample::new);
    }

    /** Queries made of what is special in a pattern, each with at least one line that holds it. */
    @Provide
    Arbitrary<Sample> punctuated() {
        Arbitrary<String> piece =
                Arbitraries.strings().withChars("ab .*+?[](){}^$|\\").ofMaxLength(4);
        return Combinators.combine(piece, piece, piece.list().ofMaxSize(12))
                .as((query, around, others) ->
                        new Sample(query, linesOf(others).plus(around + query + around + "\nab\n")));
    }

    /** A few words in three spellings each. None has a letter whose case depends on its neighbours or its length. */
    @Provide
    Arbitrary<Sample> mixedCase() {
        Arbitrary<String> word = Arbitraries.of(
                        "Iris", "Tide", "Caf\u00e9", "\u00dcber", "\u0420\u0435\u043a\u0430", "Ni\u00f1o")
                .flatMap(w -> Arbitraries.of(w, w.toLowerCase(Locale.ROOT), w.toUpperCase(Locale.ROOT)));
        Arbitrary<String> line = word.list().ofMinSize(1).ofMaxSize(3).map(words -> String.join(" ", words));
        return Combinators.combine(word, line.list().ofMinSize(4).ofMaxSize(12))
                .as((query, lines) -> new Sample(query, linesOf(lines)));
    }

    @Provide
    Arbitrary<String> variables() {
        return Arbitraries.of("IGNORE_CASE", "CASE_INSENSITIVE");
    }

    @Provide
    Arbitrary<String> locales() {
        return Arbitraries.of("en-US", "tr-TR");
    }

    @Provide
    Arbitrary<List<String>> caseOptions() {
        return Arbitraries.of("-i", "-s", "--ignore-case", "--case-sensitive")
                .list()
                .ofMinSize(1)
                .ofMaxSize(3);
    }

    @Provide
    Arbitrary<List<Text>> fewTexts() {
        return Generate.plainTexts().list().ofMinSize(1).ofMaxSize(3);
    }

    @Provide
    Arbitrary<String> queries() {
        return Sample.queries();
    }

    @Provide
    Arbitrary<String> words() {
        return Generate.words();
    }

    @Provide
    Arbitrary<String> fileNames() {
        return Generate.fileNames();
    }

    private Run run(Sample sample, String... options) {
        List<String> args = new ArrayList<>(List.of(options));
        args.addAll(List.of(sample.query(), FILE));
        return minigrep.run(args).file(FILE, sample.text());
    }

    private static Text matchesInAnyCase(Sample sample) {
        String query = sample.query().toLowerCase(Locale.ROOT);
        return Text.join(sample.text().lines().stream()
                .filter(line -> line.toString().toLowerCase(Locale.ROOT).contains(query))
                .toList());
    }

    private static Text numbered(Sample sample, String label) {
        List<Text> lines = sample.text().lines();
        List<Text> found = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            if (sample.matches(lines.get(i))) {
                found.add(Text.of(label + (i + 1) + ":").plus(lines.get(i)));
            }
        }
        return Text.join(found);
    }

    /** The same sample, with an ending on its last line. */
    private static Sample terminated(Sample sample) {
        Text text = sample.text();
        return text.isEmpty() || text.lastBytes(1).equals(Text.of("\n"))
                ? sample
                : new Sample(sample.query(), text.plus("\n"));
    }

    private static Text linesOf(List<String> lines) {
        return Text.of(lines.stream().map(line -> line + "\n").collect(joining()));
    }
}
