package kata.app.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.junit.jupiter.api.Test;

class MarkdownReportTest {
    private static final Parser PARSER = Parser.builder().build();

    @Provide
    Arbitrary<String> texts() {
        return SampleReports.awkwardTexts();
    }

    @Test
    void showsScoresScreensAndCauses() {
        assertThat(MarkdownReport.render(SampleReports.mixed()))
                .startsWith("# Score: 112.5 of 500\n\nSubmission `Ada Example`, seed 7, sandbox: bubblewrap.\n")
                .contains("| tail | does not compile | 0 of 100 |", "| 2. About links | skipped | 0 of 50 |")
                .contains("**This score is partial.**", "ends (timed out)", "Tail.java:3: ';' expected")
                .contains("you wrote   a\\n\n```\n\n> **Likely cause:** `readLine()` drops them.\n")
                .doesNotContain("left out");
    }

    @Test
    void aBarDoesNotEndACell() {
        assertThat(Markdown.row("a|b,", "c .")).isEqualTo("| `a\\|b`, | c `.` |");
    }

    @Property(tries = 60, seed = "1")
    void aStudentsTextChangesNoStructureAndMentionsNobody(@ForAll("texts") String text) {
        List<Node> nodes = nodes(MarkdownReport.render(SampleReports.quoting(text)));

        assertThat(structure(nodes)).isEqualTo(structure(nodes(MarkdownReport.render(SampleReports.quoting("")))));
        assertThat(nodes.stream().filter(Text.class::isInstance).map(node -> ((Text) node).getLiteral()))
                .noneMatch(words -> words.matches(".*(?:[@#$~<`]|://|www\\.e|:smile:).*"));
        assertThat(nodes.stream()
                        .filter(FencedCodeBlock.class::isInstance)
                        .map(node -> ((FencedCodeBlock) node).getLiteral()))
                .contains(Wording.lines("p" + text) + "\n");
    }

    @Property(tries = 60, seed = "1")
    void staysWithinAnyLimitAndSaysSo(@ForAll @IntRange(max = 1600) int limit) {
        String whole = MarkdownReport.render(SampleReports.mixed());
        String cut = MarkdownReport.render(SampleReports.mixed(), limit);

        assertThat(cut.getBytes(UTF_8).length).isLessThanOrEqualTo(limit);
        if (whole.getBytes(UTF_8).length <= limit) {
            assertThat(cut).isEqualTo(whole);
        } else if (limit >= 100) {
            assertThat(PARSER.parse(cut).getLastChild()).isNotInstanceOf(FencedCodeBlock.class);
            assertThat(cut).contains("left out to fit the size limit");
        }
    }

    @Test
    void dropsAHugeScreenButKeepsItsNameAndTheScores() {
        assertThat(MarkdownReport.render(
                        SampleReports.report(
                                "Ada Example",
                                "",
                                SampleReports.lab(
                                        "head",
                                        SampleReports.stage(
                                                "one", 0, SampleReports.failed("floods", "é".repeat(3000), "")),
                                        SampleReports.stage(
                                                "two", 0, SampleReports.failed("slips", "a small screen", "")))),
                        4000))
                .contains("## head: 0 of 100", "floods", "a small screen", "left out")
                .doesNotContain("é");
    }

    private static List<String> structure(List<Node> nodes) {
        return nodes.stream()
                .filter(node -> !(node instanceof Text || node instanceof Code))
                .map(node -> node.getClass().getSimpleName())
                .toList();
    }

    private static List<Node> nodes(String markdown) {
        List<Node> nodes = new ArrayList<>(List.of(PARSER.parse(markdown)));
        for (int index = 0; index < nodes.size(); index++) {
            for (Node child = nodes.get(index).getFirstChild(); child != null; child = child.getNext()) {
                nodes.add(child);
            }
        }
        return nodes;
    }
}
