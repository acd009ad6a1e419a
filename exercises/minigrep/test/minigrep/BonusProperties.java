package minigrep;

import static kata.harness.RunAssert.assertThat;

import java.util.ArrayList;
import java.util.List;
import kata.harness.Generate;
import kata.harness.Tool;
import kata.harness.data.Entry;
import kata.harness.data.Stage;
import kata.harness.data.Text;
import kata.harness.data.Tree;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

/** Rules of the bonus stages that hold for every input. */
class BonusProperties {
    private final Tool minigrep = Tool.of("minigrep");

    @Property
    @Stage("regex")
    void findsEitherOfTwoAlternatives(@ForAll("plain") Sample sample, @ForAll("queries") String ending) {
        List<Text> expected = sample.text().lines().stream()
                .filter(line -> sample.matches(line) || line.toString().endsWith(ending + "\n"))
                .toList();
        assertThat(minigrep.run("-E", sample.query() + "|" + ending + "$", "-").stdin(sample.text()))
                .succeeds()
                .printed(Text.join(expected));
    }

    @Property
    @Stage("recursive")
    void searchesEveryFileOfATreeAndNoLink(@ForAll("queries") String query, @ForAll("trees") Tree tree) {
        List<Text> expected = new ArrayList<>();
        tree.entries().forEach((path, entry) -> {
            if (entry instanceof Entry.File file) {
                expected.add(new Sample(query, file.content()).behind(path + ":"));
            }
        });
        assertThat(minigrep.run("-r", query, "top").files(tree)).succeeds().printedInAnyOrder(Text.join(expected));
    }

    @Property
    @Stage("context")
    void printsEachLineNearAMatchOnce(
            @ForAll("plain") Sample sample,
            @ForAll @IntRange(max = 3) int before,
            @ForAll @IntRange(max = 3) int after) {
        List<Text> lines = sample.text().lines();
        List<Text> expected = new ArrayList<>();
        int previous = -1;
        for (int i = 0; i < lines.size(); i++) {
            List<Text> near = lines.subList(Math.max(0, i - after), Math.min(lines.size(), i + before + 1));
            if (near.stream().anyMatch(sample::matches)) {
                String separator = previous >= 0 && previous < i - 1 ? "--\n" : "";
                String mark = sample.matches(lines.get(i)) ? ":" : "-";
                expected.add(Text.of(separator + (i + 1) + mark).plus(lines.get(i)));
                previous = i;
            }
        }
        List<String> args =
                List.of("-n", "-B", String.valueOf(before), "-A", String.valueOf(after), sample.query(), "-");
        assertThat(minigrep.run(args).stdin(sample.text())).succeeds().printed(Text.join(expected));
    }

    @Provide
    Arbitrary<Sample> plain() {
        return Sample.in(Generate.plainTexts());
    }

    @Provide
    Arbitrary<String> queries() {
        return Sample.queries();
    }

    @Provide
    Arbitrary<Tree> trees() {
        return Generate.treesWithLinks(Generate.awkwardFileNames(), Generate.plainTexts())
                .map(tree -> tree.under("top"));
    }
}
