package cp;

import static kata.harness.RunAssert.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import kata.harness.Generate;
import kata.harness.Tool;
import kata.harness.data.Entry;
import kata.harness.data.Stage;
import kata.harness.data.Text;
import kata.harness.data.Tree;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Rules that hold for every input. No generated name can equal one of the fixed names here, such as "box". */
class CpProperties {
    private final Tool cp = Tool.of("cp");

    @Property
    @Stage("copy")
    void theCopyHoldsTheTextOfItsSource(@ForAll("names") String name, @ForAll("plainTexts") Text text) {
        Tree before = Tree.EMPTY.withFile(name, text);
        String copy = "new-" + name;
        assertThat(cp.run(name, copy).files(before)).succeeds().printed("").left(before.withFile(copy, text));
    }

    @Property
    @Stage("replace")
    void nothingRemainsOfTheOldText(@ForAll("plainTexts") Text text, @ForAll("plainTexts") Text old) {
        Tree before = Tree.EMPTY.withFile("new.txt", text).withFile("old.txt", old);
        assertThat(cp.run("new.txt", "old.txt").files(before))
                .succeeds()
                .printed("")
                .left(before.withFile("old.txt", text));
    }

    @Property
    @Stage("bytes")
    void theCopyHoldsEveryByteOfItsSource(@ForAll("contents") Text content) {
        Tree before = Tree.EMPTY.withFile("data", content);
        assertThat(cp.run("data", "copy").files(before)).succeeds().printed("").left(before.withFile("copy", content));
    }

    @Property
    @Stage("directory")
    void eachSourceLandsUnderItsLastName(@ForAll("files") Map<String, Text> files, @ForAll("prefixes") String prefix) {
        Tree before = treeOf(prefix, files).withFolder("box");
        List<String> args = new ArrayList<>();
        files.keySet().forEach(name -> args.add(prefix + name));
        args.add("box");
        assertThat(cp.run(args).files(before)).succeeds().printed("").left(before.plus(treeOf("box/", files)));
    }

    @Property
    @Stage("safety")
    void aMissingSourceStopsNoOtherAndHarmsNothing(@ForAll("files") Map<String, Text> files, @ForAll int place) {
        Tree before = treeOf("", files).withFile("box/gone.txt", Text.of("the last copy\n"));
        List<String> args = new ArrayList<>(files.keySet());
        args.add(Math.floorMod(place, files.size() + 1), "gone.txt");
        args.add("box");
        assertThat(cp.run(args).files(before))
                .left(before.plus(treeOf("box/", files)))
                .printed("")
                .failsWith(1)
                .complainedAbout("gone.txt");
    }

    @Property
    @Stage("safety")
    void aFileSurvivesBeingCopiedOntoItself(
            @ForAll("names") String name, @ForAll("contents") Text content, @ForAll("spellings") String spelling) {
        Tree before = Tree.EMPTY.withFile(name, content).withFolder("box").with("twin", new Entry.HardLink(name));
        assertThat(cp.run(name, spelling.replace("NAME", name)).files(before))
                .changedNoFile()
                .printed("")
                .failsWith(1)
                .complainedAbout(name);
    }

    @Property
    @Stage("trees")
    void aCopiedTreeEqualsItsSource(@ForAll("treesWithLinks") Tree tree, @ForAll boolean capital) {
        Tree before = tree.under("garden");
        assertThat(cp.run(capital ? "-R" : "-r", "garden", "copy").files(before))
                .succeeds()
                .printed("")
                .left(before.plus(tree.under("copy")));
    }

    @Property(tries = 15)
    @Stage("trees")
    void copyingAgainUpdatesAnOlderCopyAndRemovesNothing(@ForAll("trees") Tree tree) {
        Tree older = tree.withFile("extra.txt", Text.of("only in the copy\n"));
        for (Map.Entry<String, Entry> item : tree.entries().entrySet()) {
            if (item.getValue() instanceof Entry.File) {
                older = older.withFile(item.getKey(), Text.of("out of date\n"));
            }
        }
        Tree before = tree.under("garden").plus(older.under("box/garden"));
        assertThat(cp.run("-r", "garden", "box").files(before))
                .succeeds()
                .printed("")
                .left(before.plus(tree.under("box/garden")));
    }

    @Property(tries = 15)
    @Stage("refusals")
    void aDirectoryGoesIntoNoDirectoryOfItsOwn(
            @ForAll("names") String name, @ForAll("trees") Tree tree, @ForAll int choice) {
        Tree before = tree.under(name);
        List<String> directories = before.entries().entrySet().stream()
                .filter(item -> item.getValue() instanceof Entry.Folder)
                .map(Map.Entry::getKey)
                .toList();
        String inside = directories.get(Math.floorMod(choice, directories.size()));
        assertThat(cp.run("-r", name, inside).files(before))
                .changedNoFile()
                .printed("")
                .failsWith(1)
                .complainedAbout(name);
    }

    @Property(tries = 15)
    @Stage("refusals")
    void afterTwoHyphensEveryArgumentIsAName(@ForAll("names") String name, @ForAll("contents") Text content) {
        Tree before = Tree.EMPTY.withFile("-" + name, content);
        assertThat(cp.run("--", "-" + name, "--" + name).files(before))
                .succeeds()
                .printed("")
                .left(before.withFile("--" + name, content));
    }

    @Provide
    Arbitrary<String> names() {
        return Generate.fileNames();
    }

    @Provide
    Arbitrary<Text> plainTexts() {
        // An empty file is a matter for stage 3.
        return Generate.plainTexts().map(text -> text.plus("end\n"));
    }

    @Provide
    Arbitrary<Text> contents() {
        return Generate.texts();
    }

    @Provide
    Arbitrary<Map<String, Text>> files() {
        return Arbitraries.maps(Generate.awkwardFileNames(), contents())
                .ofMinSize(1)
                .ofMaxSize(4);
    }

    @Provide
    Arbitrary<String> prefixes() {
        return Arbitraries.of("", "desk/", "desk/drawer/");
    }

    @Provide
    Arbitrary<String> spellings() {
        return Arbitraries.of("NAME", "./NAME", ".", "box/../NAME", "/scratch/work/NAME", "twin");
    }

    @Provide
    Arbitrary<Tree> trees() {
        return Generate.trees(Generate.awkwardFileNames(), Generate.plainTexts());
    }

    @Provide
    Arbitrary<Tree> treesWithLinks() {
        return Generate.treesWithLinks(Generate.awkwardFileNames(), contents());
    }

    private static Tree treeOf(String prefix, Map<String, Text> files) {
        Tree tree = Tree.EMPTY;
        for (Map.Entry<String, Text> file : files.entrySet()) {
            tree = tree.withFile(prefix + file.getKey(), file.getValue());
        }
        return tree;
    }
}
