package kata.app.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import kata.app.grading.Report;
import kata.engine.io.Printable;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class JunitReportTest {
    @Provide
    Arbitrary<String> texts() {
        return SampleReports.awkwardTexts();
    }

    @Test
    void countsWhatItLists() throws Exception {
        Element root = parse(SampleReports.mixed());

        assertThat(List.of("tests", "failures", "errors"))
                .map(root::getAttribute)
                .containsExactly("15", "3", "3");
        assertThat(all(root, "testsuite")).hasSize(5).allSatisfy(suite -> {
            assertThat(all(suite, "testcase")).hasSize(Integer.parseInt(suite.getAttribute("tests")));
            assertThat(all(suite, "failure")).hasSize(Integer.parseInt(suite.getAttribute("failures")));
            assertThat(all(suite, "error")).hasSize(Integer.parseInt(suite.getAttribute("errors")));
            assertThat(all(suite, "skipped")).hasSize(Integer.parseInt(suite.getAttribute("skipped")));
        });
    }

    @Test
    void aLabWithoutAProgramIsAnErrorAndABonusIsNeverAFailure() throws Exception {
        Element root = parse(SampleReports.mixed());

        assertThat(messages(root, "error")).containsExactly("does not compile", "main class not found", "not started");
        assertThat(messages(root, "failure"))
                .containsExactly("Failed. Likely cause: readLine() drops them.", "Failed.", "Timed out.");
        assertThat(messages(root, "skipped")).contains("Bonus: Failed.", "The stage stopped.", "Skipped: no links.");
    }

    @Property(tries = 40, seed = "1")
    void anyTextComesBackFromAParser(@ForAll("texts") String text) throws Exception {
        Element root = parse(SampleReports.quoting(text));

        assertThat(root.getAttribute("name")).isEqualTo(Printable.line("n" + text));
        assertThat(all(root, "error").get(0).getTextContent()).isEqualTo(Wording.lines("p" + text));
        assertThat(all(root, "*")).hasSameSizeAs(all(parse(SampleReports.quoting("")), "*"));
    }

    private static Element parse(Report report) throws Exception {
        return DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(JunitReport.render(report).getBytes(UTF_8)))
                .getDocumentElement();
    }

    private static List<String> messages(Element root, String name) {
        return all(root, name).stream()
                .map(element -> element.getAttribute("message"))
                .toList();
    }

    private static List<Element> all(Element parent, String name) {
        NodeList found = parent.getElementsByTagName(name);
        return IntStream.range(0, found.getLength())
                .mapToObj(index -> (Element) found.item(index))
                .toList();
    }
}
