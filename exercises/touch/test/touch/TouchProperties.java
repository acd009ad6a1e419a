package touch;

import static kata.harness.RunAssert.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import kata.harness.Generate;
import kata.harness.Run;
import kata.harness.Tool;
import kata.harness.data.Entry;
import kata.harness.data.Stage;
import kata.harness.data.Text;
import kata.harness.data.Tree;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Rules that hold for every input, and the examples that a case file cannot state because they involve the present. */
class TouchProperties {
    private static final Instant PAST = Instant.parse("2001-02-03T04:05:06Z");
    private static final Instant FUTURE = Instant.parse("2037-02-03T04:05:06Z");
    private static final Text DIARY = Text.of("Rain all day.\n");

    /** A file that is made just before the run. Its time stands for the present, so no check reads a clock. */
    private static final String FRESH = "just-made";

    private final Tool touch = Tool.of("touch");

    @Property
    @Stage("create")
    void createsAnEmptyFileForEachName(@ForAll("names") List<String> names) {
        assertThat(touch.run(names)).printed("").succeeds().left(each(names, new Entry.File(Text.EMPTY)));
    }

    @Example
    @Stage("times")
    void movesAnOldTimeToThePresent() {
        assertMovesToThePresent(List.of("diary.txt"), List.of("diary.txt"), DIARY, PAST);
    }

    @Example
    @Stage("times")
    void movesATimeInTheFutureBackToThePresent() {
        assertMovesToThePresent(List.of("diary.txt"), List.of("diary.txt"), DIARY, FUTURE);
    }

    @Property
    @Stage("times")
    void movesEveryTimeAndKeepsEveryByte(@ForAll("names") List<String> names, @ForAll("texts") Text content) {
        assertMovesToThePresent(names, names, content, PAST);
    }

    @Property
    @Stage("failures")
    void touchesTheOthersWhereverABadNameStands(
            @ForAll("names") List<String> names, @ForAll("words") String word, @ForAll int place) {
        String bad = "no-" + word + "/notes.txt";
        List<String> args = new ArrayList<>(names);
        args.add(Math.floorMod(place, names.size() + 1), bad);
        assertThat(touch.run(args))
                .printed("")
                .failsWith(1)
                .complainedAbout(bad)
                .left(each(names, new Entry.File(Text.EMPTY)));
    }

    @Property
    @Stage("reference")
    void givesOldAndNewFilesAnyTime(@ForAll("names") List<String> names, @ForAll("times") Instant time) {
        Entry.File dated = new Entry.File(DIARY).withModified(time);
        Tree model = Tree.EMPTY.with("model", dated);
        Tree created = each(names, new Entry.File(Text.EMPTY).withModified(time));
        assertThat(touch.run(join(List.of("-r", "model"), names)).files(model).file(names.get(0), DIARY))
                .printed("")
                .succeeds()
                .left(created.plus(model).with(names.get(0), dated));
    }

    @Property
    @Stage("nocreate")
    void touchesOnlyTheFilesThatExist(@ForAll("names") List<String> names, @ForAll int place) {
        String existing = names.get(Math.floorMod(place, names.size()));
        assertMovesToThePresent(join(List.of("-c"), names), List.of(existing), DIARY, PAST);
    }

    @Provide
    Arbitrary<List<String>> names() {
        return Generate.awkwardFileNames().list().uniqueElements().ofMinSize(1).ofMaxSize(5);
    }

    @Provide
    Arbitrary<String> words() {
        return Generate.words();
    }

    @Provide
    Arbitrary<Text> texts() {
        return Generate.texts();
    }

    /** Whole seconds from 1980 to 2037, which every common file system can hold. */
    @Provide
    Arbitrary<Instant> times() {
        return Arbitraries.longs().between(320_000_000, FUTURE.getEpochSecond()).map(Instant::ofEpochSecond);
    }

    /** The existing files start with that content and time. Only their times change, and no file appears. */
    private void assertMovesToThePresent(List<String> args, List<String> existing, Text content, Instant before) {
        Entry.File file = new Entry.File(content);
        Run run =
                touch.run(args).files(each(existing, file.withModified(before))).file(FRESH, "");
        assertThat(run).printed("").succeeds().left(each(existing, file).withFile(FRESH, Text.EMPTY));
        for (String name : existing) {
            String rule = name + " was dated " + before + ". Afterwards it should have the present time, and has not.";
            assertThat(run).obeys(rule, done -> isPresent(done, name));
        }
    }

    private static boolean isPresent(Run run, String name) {
        Map<String, Entry> left = run.filesLeft().entries();
        return left.get(FRESH) instanceof Entry.File fresh
                && left.get(name) instanceof Entry.File file
                && fresh.modified() != null
                && file.modified() != null
                && Duration.between(fresh.modified(), file.modified()).abs().toMinutes() < 30;
    }

    private static Tree each(List<String> names, Entry entry) {
        return names.stream().map(name -> Tree.EMPTY.with(name, entry)).reduce(Tree.EMPTY, Tree::plus);
    }

    private static List<String> join(List<String> options, List<String> names) {
        List<String> args = new ArrayList<>(options);
        args.addAll(names);
        return args;
    }
}
