package find;

import static find.Listed.TOP;
import static java.util.stream.Collectors.joining;
import static kata.harness.RunAssert.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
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

/** Rules that hold for every tree. */
class FindProperties {
    private final Tool find = Tool.of("find");

    @Property
    @Stage("name")
    void findsTheOneFileWithExactlyThatName(@ForAll("words") String word, @ForAll("fileNames") String name) {
        String folder = "in" + word;
        Tree files = Listed.filesCalled(List.of(name, "x" + name, name + "x", "other"));
        assertThat(find.run(folder, name).files(files.under(folder)))
                .succeeds()
                .printedInAnyOrder(Text.of("Path to your file: " + folder + "/" + name + "\n"));
    }

    @Property
    @Stage("depth")
    void findsEveryFileWithThatName(
            @ForAll("trees") Tree random, @ForAll("fewNames") String name, @ForAll("starts") String start) {
        Tree tree = random.withFile("src/old/" + name, Text.EMPTY);
        assertThat(find.run(start, name).files(tree.under(TOP)))
                .succeeds()
                .printedInAnyOrder(announcements(start, tree, name));
    }

    @Property
    @Stage("missing")
    void failsExactlyWhenNoFileHasThatName(@ForAll("trees") Tree tree, @ForAll("fewNames") String name) {
        Run run = find.run(TOP, name).files(tree.under(TOP));
        Text expected = announcements(TOP, tree, name);
        if (expected.isEmpty()) {
            assertThat(run).printed("").failsWith(1).complainedAbout("File not found.\n");
        } else {
            assertThat(run).succeeds().printedInAnyOrder(expected);
        }
    }

    @Property(tries = 10)
    @Stage("missing")
    void namesAnyPathThatCannotBeOpened(@ForAll("fileNames") String path, @ForAll("words") String name) {
        assertThat(find.run(path, name))
                .printed("")
                .failsWith(1)
                .complainedAbout("find: cannot open: " + path + "\nFile not found.\n");
    }

    @Property
    @Stage("list")
    void listsEveryEntryOnceAsSpelled(@ForAll("awkwardTrees") Tree tree, @ForAll("starts") String start) {
        assertThat(find.run(start).files(tree.under(TOP)))
                .succeeds()
                .printedInAnyOrder(Listed.lines(Listed.all(start, tree)))
                .changedNoFile();
    }

    @Property
    @Stage("list")
    void listsEachDirectoryBeforeItsContents(@ForAll("trees") Tree tree) {
        assertThat(find.run(TOP).files(tree.under(TOP)))
                .succeeds()
                .printedInAnyOrder(Listed.linesOf(tree, listed -> true))
                .obeys("A directory must be printed before all that is in it.", FindProperties::parentsComeFirst);
    }

    @Property
    @Stage("filters")
    void listsExactlyTheLevelsBetweenTheDepths(
            @ForAll("trees") Tree tree, @ForAll @IntRange(max = 3) int min, @ForAll @IntRange(max = 4) int max) {
        Run run = find.run(TOP, "-mindepth", String.valueOf(min), "-maxdepth", String.valueOf(max));
        assertThat(run.files(tree.under(TOP)))
                .succeeds()
                .printedInAnyOrder(Listed.linesOf(tree, listed -> min <= listed.depth() && listed.depth() <= max));
    }

    @Property
    @Stage("filters")
    void listsOnlyWhatPassesEveryTest(
            @ForAll("trees") Tree random, @ForAll("types") String type, @ForAll("fewNames") String name) {
        Tree tree = random.withFile("old/target", Text.EMPTY).withLink("old/" + name, "target");
        Text expected = Listed.linesOf(
                tree, listed -> listed.type().equals(type) && listed.name().startsWith(name));
        assertThat(find.run(TOP, "-type", type, "-name", name + "*").files(tree.under(TOP)))
                .succeeds()
                .printedInAnyOrder(expected);
    }

    @Property
    @Stage("links")
    void neverFollowsAnyLink(@ForAll("linkedTrees") Tree tree, @ForAll("types") String type) {
        assertThat(find.run(TOP, "-type", type).files(tree.under(TOP)))
                .succeeds()
                .printedInAnyOrder(Listed.linesOf(tree, listed -> listed.type().equals(type)));
    }

    @Property(tries = 15)
    @Stage("links")
    void walksEveryStartAroundOneThatIsMissing(
            @ForAll("trees") Tree one,
            @ForAll("trees") Tree two,
            @ForAll("fileNames") String missing,
            @ForAll @IntRange(max = 2) int place) {
        List<String> starts = new ArrayList<>(List.of("one", "two"));
        starts.add(place, missing);
        assertThat(find.run(starts).files(one.under("one")).files(two.under("two")))
                .printedInAnyOrder(Listed.lines(Stream.concat(Listed.all("one", one), Listed.all("two", two))))
                .failsWith(1)
                .complainedAbout(missing);
    }

    @Property(tries = 15)
    @Stage("usage")
    void refusesAnUnknownTestWhereverItStands(@ForAll("words") String word, @ForAll @IntRange(max = 3) int place) {
        List<String> args = new ArrayList<>(List.of(TOP, "-maxdepth", "2", "-type", "f", "-name", "*"));
        args.add(1 + 2 * place, "-zz" + word);
        assertThat(find.run(args).file(TOP + "/a", "")).printed("").failsWith(2).complainedAbout("-zz" + word);
    }

    @Provide
    Arbitrary<String> words() {
        return Generate.words();
    }

    @Provide
    Arbitrary<String> fileNames() {
        return Generate.fileNames();
    }

    /** So few that they recur, for files and for folders. */
    @Provide
    Arbitrary<String> fewNames() {
        return Arbitraries.of("a", "ab", "a.txt", "lib", ".rc");
    }

    @Provide
    Arbitrary<String> starts() {
        return Arbitraries.of(TOP, TOP + "/", "./" + TOP);
    }

    @Provide
    Arbitrary<String> types() {
        return Arbitraries.of("f", "d", "l");
    }

    @Provide
    Arbitrary<Tree> trees() {
        return Generate.trees(fewNames(), Arbitraries.just(Text.EMPTY));
    }

    @Provide
    Arbitrary<Tree> awkwardTrees() {
        return Generate.trees(Generate.awkwardFileNames(), Arbitraries.just(Text.of("text\n")));
    }

    @Provide
    Arbitrary<Tree> linkedTrees() {
        return Generate.treesWithLinks(fewNames(), Arbitraries.just(Text.EMPTY));
    }

    private static Text announcements(String start, Tree tree, String name) {
        return Text.of(Listed.all(start, tree)
                .filter(listed -> listed.type().equals("f") && listed.name().equals(name))
                .map(listed -> "Path to your file: " + listed.path() + "\n")
                .collect(joining()));
    }

    private static boolean parentsComeFirst(Run run) {
        Set<String> seen = new HashSet<>();
        for (String path : run.stdout().toString().lines().toList()) {
            if (!path.equals(TOP) && !seen.contains(path.substring(0, path.lastIndexOf('/')))) {
                return false;
            }
            seen.add(path);
        }
        return true;
    }
}
