package kata.app.report;

import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import kata.app.grading.Report;
import kata.engine.expect.CheckFailure;
import kata.engine.io.Printable;
import kata.engine.io.Prose;
import kata.engine.judge.CheckResult;
import kata.engine.judge.LabResult;
import kata.engine.judge.StageResult;

/**
 * A student's report as the JUnit XML that CI servers read: a suite for each lab, a class for each stage. All text
 * passes through {@link Printable}, which spells out every character that XML forbids.
 */
final class JunitReport {
    private static final String PASSED = "";
    private static final String FAILURE = "failure";
    private static final String ERROR = "error";
    private static final String SKIPPED = "skipped";

    private record Suite(String name, double score, int max, List<Case> cases) {}

    /** @param element the child that tells how it went */
    private record Case(String group, String name, String element, String message, String detail) {}

    private final Report report;
    private final XMLStreamWriter xml;

    private JunitReport(Report report, XMLStreamWriter xml) {
        this.report = report;
        this.xml = xml;
    }

    static String render(Report report) {
        StringWriter text = new StringWriter();
        try {
            new JunitReport(report, XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text)).write();
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
        return text + "\n";
    }

    /** Blocked checks are skipped, so a lab without a program needs an error of its own, or it would look green. */
    private static Suite suite(LabResult lab) {
        List<Case> cases = new ArrayList<>();
        if (lab.status() != LabResult.LabStatus.GRADED) {
            cases.add(new Case(lab.id(), "has a program to run", ERROR, Wording.state(lab), lab.message()));
        }
        lab.stages().forEach(stage -> stage.checks().forEach(check -> cases.add(testCase(lab, stage, check))));
        return new Suite(lab.id(), lab.score(), lab.max(), cases);
    }

    private static Case testCase(LabResult lab, StageResult stage, CheckResult check) {
        String group = lab.id() + "." + stage.id();
        if (!check.failed()) {
            return new Case(group, check.name(), check.passed() ? PASSED : SKIPPED, check.message(), "");
        }
        FailedCheck failure = FailedCheck.of(check);
        String verdict = failure.timeout() ? "Timed out." : "Failed.";
        String message = failure.cause().isEmpty() ? verdict : verdict + " " + CheckFailure.CAUSE + failure.cause();
        String detail = failure.hidden() ? CheckResult.HIDDEN : check.message();
        // A bonus stage never fails a build.
        return stage.bonus()
                ? new Case(group, check.name(), SKIPPED, "Bonus: " + message, detail)
                : new Case(group, check.name(), FAILURE, message, detail);
    }

    private void write() throws XMLStreamException {
        List<Suite> suites = new ArrayList<>();
        if (!report.problem().isEmpty()) {
            Case unread = new Case("submission", "can be read", ERROR, report.problem(), report.problem());
            suites.add(new Suite("submission", report.score(), report.max(), List.of(unread)));
        }
        report.labs().forEach(lab -> suites.add(suite(lab)));
        xml.writeStartDocument("UTF-8", "1.0");
        open(0, "testsuites");
        totals(
                report.submission(),
                suites.stream().flatMap(suite -> suite.cases().stream()).toList());
        for (Suite suite : suites) {
            write(suite);
        }
        close(0);
        xml.close();
    }

    private void write(Suite suite) throws XMLStreamException {
        open(1, "testsuite");
        totals(suite.name(), suite.cases());
        attribute(SKIPPED, count(suite.cases(), SKIPPED));
        open(2, "properties");
        property("score", Prose.points(suite.score()));
        property("max", suite.max());
        property("seed", report.seed());
        property("sandbox", report.sandbox());
        close(2);
        for (Case test : suite.cases()) {
            write(test);
        }
        close(1);
    }

    private void write(Case test) throws XMLStreamException {
        open(2, "testcase");
        attribute("classname", test.group());
        attribute("name", test.name());
        attribute("time", 0);
        if (test.element().equals(PASSED)) {
            xml.writeEndElement();
            return;
        }
        open(3, test.element());
        attribute("message", test.message());
        xml.writeCharacters(Wording.lines(test.detail()));
        xml.writeEndElement();
        close(2);
    }

    private void totals(String name, List<Case> cases) throws XMLStreamException {
        attribute("name", name);
        attribute("tests", cases.size());
        attribute("failures", count(cases, FAILURE));
        attribute("errors", count(cases, ERROR));
        attribute("time", 0);
    }

    private static long count(List<Case> cases, String element) {
        return cases.stream().filter(test -> test.element().equals(element)).count();
    }

    private void property(String name, Object value) throws XMLStreamException {
        newLine(3);
        xml.writeEmptyElement("property");
        attribute("name", name);
        attribute("value", value);
    }

    private void attribute(String name, Object value) throws XMLStreamException {
        xml.writeAttribute(name, Printable.line(value.toString()));
    }

    private void open(int depth, String element) throws XMLStreamException {
        newLine(depth);
        xml.writeStartElement(element);
    }

    private void close(int depth) throws XMLStreamException {
        newLine(depth);
        xml.writeEndElement();
    }

    private void newLine(int depth) throws XMLStreamException {
        xml.writeCharacters("\n" + "  ".repeat(depth));
    }
}
