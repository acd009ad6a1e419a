package cp;

import static kata.harness.RunAssert.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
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
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

/** Rules for the bonus stages. The owner may always read and write, so they hold for root as for anyone else. */
class CpBonusProperties {
    private static final int OWNER_READS_AND_WRITES = 0600;

    private final Tool cp = Tool.of("cp");

    @Property(tries = 15)
    @Stage("execute")
    void aNewCopyIsExecutableExactlyIfItsSourceIs(
            @ForAll("choices") Map<String, Boolean> executable, @ForAll("texts") Text text) {
        Tree tools = Tree.EMPTY;
        for (Map.Entry<String, Boolean> file : executable.entrySet()) {
            tools = tools.with(file.getKey(), new Entry.File(text).withExecutable(file.getValue()));
        }
        Tree before = tools.under("tools");
        assertThat(cp.run("-r", "tools", "copy").files(before))
                .succeeds()
                .printed("")
                .left(before.plus(tools.under("copy")));
    }

    @Property(tries = 15)
    @Stage("options")
    void preservesAnyModeAndTime(
            @ForAll @IntRange(max = 0177) int bits,
            @ForAll @IntRange(min = 1_000_000_000, max = 1_700_000_000) int second,
            @ForAll("texts") Text text) {
        Entry file = new Entry.File(text)
                .withMode(OWNER_READS_AND_WRITES | bits)
                .withModified(Instant.ofEpochSecond(second));
        Tree before = Tree.EMPTY.with("data", file);
        assertThat(cp.run("-p", "data", "copy").files(before))
                .succeeds()
                .printed("")
                .left(before.with("copy", file));
    }

    @Property(tries = 5)
    @Stage("options")
    void anOrdinaryCopyGetsATimeOfItsOwn(@ForAll("texts") Text text) throws IOException {
        cp.needs(filesCopyGivesANewTime(), "a Files.copy that does not carry the time over");
        Instant longAgo = Instant.parse("2001-02-03T04:05:06Z");
        Tree before = Tree.EMPTY.with("data", new Entry.File(text).withModified(longAgo));
        assertThat(cp.run("data", "copy").files(before))
                .succeeds()
                .left(before.withFile("copy", text))
                .obeys(
                        "Without -p, the copy should be dated now, not like its source.",
                        run -> run.filesLeft().entries().get("copy") instanceof Entry.File copy
                                && !longAgo.equals(copy.modified()));
    }

    @Property(tries = 15)
    @Stage("options")
    void copiesAndNamesOnlyWhatIsNotThereYet(
            @ForAll("choices") Map<String, Boolean> alreadyThere, @ForAll("texts") Text text) {
        Tree before = Tree.EMPTY.withFolder("box");
        Tree added = Tree.EMPTY;
        List<String> args = new ArrayList<>(List.of("-n", "-v"));
        List<String> copied = new ArrayList<>();
        for (Map.Entry<String, Boolean> file : alreadyThere.entrySet()) {
            String name = file.getKey();
            args.add("desk/" + name);
            before = before.withFile("desk/" + name, text);
            if (file.getValue()) {
                before = before.withFile("box/" + name, Text.of("here first\n"));
            } else {
                added = added.withFile("box/" + name, text);
                copied.add(name);
            }
        }
        args.add("box");
        assertThat(cp.run(args).files(before))
                .succeeds()
                .left(before.plus(added))
                .obeys(
                        "There should be one line, with both paths, for each of " + copied + ", and no other.",
                        run -> announces(run, copied));
    }

    @Provide
    Arbitrary<Map<String, Boolean>> choices() {
        return Arbitraries.maps(Generate.fileNames(), Arbitraries.of(true, false))
                .ofMinSize(1)
                .ofMaxSize(5);
    }

    @Provide
    Arbitrary<Text> texts() {
        return Generate.plainTexts();
    }

    private static boolean announces(Run run, List<String> names) {
        List<String> lines = run.stdout().toString().lines().toList();
        return lines.size() == names.size()
                && names.stream()
                        .allMatch(name -> lines.stream()
                                .anyMatch(line -> line.contains("desk/" + name) && line.contains("box/" + name)));
    }

    private static boolean filesCopyGivesANewTime() throws IOException {
        FileTime old = FileTime.from(Instant.parse("2001-02-03T04:05:06Z"));
        Path source = Files.setLastModifiedTime(Files.createTempFile("kata-", ""), old);
        Path copy = source.resolveSibling(source.getFileName() + ".copy");
        try {
            return !Files.getLastModifiedTime(Files.copy(source, copy)).equals(old);
        } finally {
            Files.delete(source);
            Files.deleteIfExists(copy);
        }
    }
}
