package head;

import static kata.harness.RunAssert.assertThat;

import java.util.ArrayList;
import java.util.List;
import kata.harness.Generate;
import kata.harness.Run;
import kata.harness.Tool;
import kata.harness.data.Stage;
import kata.harness.data.Text;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

/** Rules of the core stages that hold for every input. */
class HeadProperties {
    private final Tool head = Tool.of("head");

    record NamedText(String name, Text text) {}

    @Property
    @Stage("file")
    void printsTheFirstTenLinesOfAnyFile(@ForAll("names") String name, @ForAll("plainTexts") Text text) {
        assertThat(head.run(name).file(name, text))
                .succeeds()
                .printed(text.firstLines(10))
                .changedNoFile();
    }

    @Property
    @Stage("stdin")
    void printsTheFirstTenLinesOfAnyInput(@ForAll("plainTexts") Text text, @ForAll boolean withHyphen) {
        Run run = withHyphen ? head.run("-") : head.run();
        assertThat(run.stdin(text)).succeeds().printed(text.firstLines(10));
    }

    @Property
    @Stage("count")
    void printsExactlyTheFirstLines(@ForAll("plainTexts") Text text, @ForAll @IntRange(max = 30) int count) {
        assertThat(head.run("-n", String.valueOf(count)).stdin(text)).succeeds().printed(text.firstLines(count));
    }

    @Property
    @Stage("count")
    void takesTheCountInOneWord(
            @ForAll("plainTexts") Text text, @ForAll @IntRange(max = 30) int count, @ForAll boolean withLetter) {
        assertThat(head.run((withLetter ? "-n" : "-") + count, "notes.txt").file("notes.txt", text))
                .succeeds()
                .printed(text.firstLines(count));
    }

    @Property
    @Stage("bytes")
    void printsExactlyTheFirstBytes(@ForAll("unicodeTexts") Text text, @ForAll @IntRange(max = 300) int count) {
        assertThat(head.run("-c", String.valueOf(count), "notes.txt").file("notes.txt", text))
                .succeeds()
                .printed(text.firstBytes(count));
    }

    @Property
    @Stage("several")
    void putsAHeaderAboveEachFile(@ForAll("plainFiles") List<NamedText> files, @ForAll @IntRange(max = 12) int count) {
        assertThat(runOn(files, count, namesOf(files))).succeeds().printed(sections(files, count));
    }

    @Property
    @Stage("several")
    void goesOnAfterAnyMissingFile(
            @ForAll("plainFiles") List<NamedText> files, @ForAll("words") String word, @ForAll int place) {
        String missing = "lost-" + word;
        List<String> operands = new ArrayList<>(namesOf(files));
        // Never first: the real tools disagree about the blank line that follows then.
        operands.add(1 + Math.floorMod(place, files.size()), missing);
        assertThat(runOn(files, 2, operands))
                .printed(sections(files, 2))
                .failsWith(1)
                .complainedAbout(missing);
    }

    @Property
    @Stage("exact")
    void keepsEveryByteOfEveryLine(@ForAll("texts") Text text, @ForAll @IntRange(max = 30) int count) {
        assertThat(head.run("-n", String.valueOf(count)).stdin(text)).succeeds().printed(text.firstLines(count));
    }

    @Property
    @Stage("exact")
    void cutsAnyBytesNearTheirEnd(@ForAll("texts") Text text, @ForAll @IntRange(min = -9, max = 2) int beyond) {
        long count = Math.max(0, text.size() + beyond);
        assertThat(head.run("-c", String.valueOf(count)).stdin(text)).succeeds().printed(text.firstBytes(count));
    }

    @Property(tries = 15)
    @Stage("exact")
    void keepsEveryByteUnderHeaders(@ForAll("anyFiles") List<NamedText> files, @ForAll @IntRange(max = 30) int count) {
        assertThat(runOn(files, count, namesOf(files))).succeeds().printed(sections(files, count));
    }

    @Property
    @Stage("options")
    void takesALongOptionBeforeOrAfterTheFile(
            @ForAll("plainTexts") Text text,
            @ForAll @IntRange(max = 30) int count,
            @ForAll boolean inLines,
            @ForAll boolean joined,
            @ForAll boolean fileFirst) {
        String option = inLines ? "--lines" : "--bytes";
        List<String> args =
                new ArrayList<>(joined ? List.of(option + "=" + count) : List.of(option, String.valueOf(count)));
        args.add(fileFirst ? 0 : args.size(), "notes.txt");
        assertThat(head.run(args).file("notes.txt", text))
                .succeeds()
                .printed(inLines ? text.firstLines(count) : text.firstBytes(count));
    }

    @Property(tries = 10)
    @Stage("options")
    void takesAnyWordAfterTwoHyphensForAFile(@ForAll("words") String word, @ForAll("plainTexts") Text text) {
        assertThat(head.run("--", "-" + word).file("-" + word, text)).succeeds().printed(text.firstLines(10));
    }

    @Property(tries = 15)
    @Stage("options")
    void refusesAnyCountThatIsNoNumber(@ForAll("words") String word, @ForAll boolean inLines) {
        String count = "x" + word;
        assertThat(head.run(inLines ? "-n" : "-c", count).stdin("oak\n"))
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
    Arbitrary<Text> plainTexts() {
        return Generate.plainTexts();
    }

    @Provide
    Arbitrary<Text> unicodeTexts() {
        return Generate.unicodeTexts();
    }

    @Provide
    Arbitrary<Text> texts() {
        return Generate.texts();
    }

    @Provide
    Arbitrary<List<NamedText>> plainFiles() {
        return filesOf(Generate.plainTexts());
    }

    @Provide
    Arbitrary<List<NamedText>> anyFiles() {
        return filesOf(Generate.texts());
    }

    private static Arbitrary<List<NamedText>> filesOf(Arbitrary<Text> texts) {
        return Combinators.combine(Generate.awkwardFileNames(), texts)
                .as(NamedText::new)
                .list()
                .ofMinSize(2)
                .ofMaxSize(4)
                .uniqueElements(NamedText::name);
    }

    private static List<String> namesOf(List<NamedText> files) {
        return files.stream().map(NamedText::name).toList();
    }

    private Run runOn(List<NamedText> files, int count, List<String> operands) {
        List<String> args = new ArrayList<>(List.of("-n", String.valueOf(count)));
        args.addAll(operands);
        Run run = head.run(args);
        for (NamedText file : files) {
            run = run.file(file.name(), file.text());
        }
        return run;
    }

    private static Text sections(List<NamedText> files, int count) {
        Text all = Text.EMPTY;
        for (NamedText file : files) {
            String header = (all.isEmpty() ? "" : "\n") + "==> " + file.name() + " <==\n";
            all = all.plus(header).plus(file.text().firstLines(count));
        }
        return all;
    }
}
