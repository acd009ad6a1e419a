package kata.app.classroom.overview;

import static kata.app.report.SampleReports.bonus;
import static kata.app.report.SampleReports.check;
import static kata.app.report.SampleReports.failed;
import static kata.app.report.SampleReports.lab;
import static kata.app.report.SampleReports.passed;
import static kata.app.report.SampleReports.report;
import static kata.app.report.SampleReports.stage;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import kata.app.classroom.gradebook.Grade;
import kata.app.grading.Report;
import kata.app.grading.Student;
import kata.app.report.SampleReports;
import kata.engine.judge.CheckResult.Status;
import kata.engine.judge.LabResult;
import org.junit.jupiter.api.Test;

class ClassPageTest {
    private static final Report GOOD = report("", "", lab("head", stage("one", 50, passed("a"))));
    private static final Report POOR = report(
            "",
            "",
            lab(
                    "head",
                    stage("one", 49.9, passed("a"), failed("b", "", "Twice."), failed("c", "", "Twice.")),
                    stage("two", 0, failed("d", "", ""), check("blocked", Status.BLOCKED, "", "")),
                    stage("three", 0, check("skipped", Status.SKIPPED, "", "")),
                    bonus("extra", failed("optional", "", "Not tried."))),
            SampleReports.ungraded("tail", LabResult.LabStatus.COMPILE_ERROR, ""));

    static Grade grade(String id, String name, double percent, long daysLate, String note) {
        Map<String, Double> labs = new TreeMap<>(Map.of("head", percent, "tail", 0.0));
        return new Grade(
                new Student(id, name, List.of(id + "@example.invalid"), null, false),
                new Grade.Marks(labs, percent, 200, daysLate, 10.0 * daysLate, percent),
                note);
    }

    static Grade ungraded(String id, String name) {
        return new Grade(new Student(id, name, List.of(), null, true), null, "The grader failed.");
    }

    @Test
    void countsStudentsNotFailuresAndNeitherBlockedNorBonusChecks() {
        CommonFailures failures = new CommonFailures();
        failures.add(POOR);
        failures.add(GOOD);
        failures.add(report("", "", lab("head", stage("two", 0, failed("d", "", "")))));
        failures.add(report("", "It is a PDF.", SampleReports.ungraded("tail", LabResult.LabStatus.MISSING, "")));

        assertThat(failures.causes()).containsExactly(new CommonFailures.Count("Twice.", "head", "1 student", 25));
        assertThat(failures.checks()).map(CommonFailures.Count::text).containsExactly("d", "b", "c");
        assertThat(failures.checks().get(0).students()).isEqualTo("2 students");
        assertThat(failures.obstacles())
                .containsExactly(new CommonFailures.Count("does not compile", "tail", "1 student", 25));
    }

    @Test
    void theHeatMapTellsAllFromNearlyAllAndNoneFromNotRun() {
        HeatMap map = new HeatMap();
        map.add("poor", POOR);
        map.add("good", GOOD);
        List<HeatMap.StageColumn> stages =
                map.labs(List.of("poor", "good")).get(0).stages();

        assertThat(map.cells("poor", stages)).map(HeatMap.Cell::text).containsExactly("99", "0", "–", "0");
        assertThat(map.cells("good", stages)).map(HeatMap.Cell::text).containsExactly("✓", "–", "–", "–");
        assertThat(map.cells("absent", stages)).map(HeatMap.Cell::text).containsOnly("–");
        assertThat(map.means(stages)).map(HeatMap.Cell::text).containsExactly("99", "0", "–", "0");
    }

    @Test
    void fullMarksFallInTheLastBand() {
        Distribution spread = Distribution.of(new double[] {100, 0, 9.99, 10, 90, 95});

        assertThat(spread.bands()).map(Distribution.Band::count).containsExactly(2, 1, 0, 0, 0, 0, 0, 0, 0, 3);
        assertThat(List.of(spread.median(), spread.mean())).containsExactly("50%", "50.8%");
    }

    @Test
    void theOrderOfArrivalChangesNoByte() {
        ClassPage one = new ClassPage("Course");
        one.add(grade("a", "Sam Sample", 90, 0, ""), GOOD);
        one.add(grade("b", "Sam Sample", 20, 2, "Sent twice."), POOR);
        ClassPage other = new ClassPage("Course");
        other.add(grade("b", "Sam Sample", 20, 2, "Sent twice."), POOR);
        other.add(grade("a", "Sam Sample", 90, 0, ""), GOOD);

        assertThat(one.render(List.of("A remark.")))
                .isEqualTo(other.render(List.of("A remark.")))
                .contains("<li>A remark.</li>", "2 days <small>−20%</small>", "partial for 1 student");
    }

    @Test
    void aFaultOfTheGraderIsNoZeroAndHasNoLink() {
        ClassPage page = new ClassPage("Course");
        page.add(grade("zoë #1+?", "", 80, 0, ""), GOOD);
        page.add(ungraded("lost", "Lou Lost"), null);

        assertThat(page.render(List.of()))
                .contains("href=\"students/zo%C3%AB%20%231%2B%3F/report.html\"", "not graded", "marked late")
                .contains("<dt>Mean grade</dt><dd>80%</dd>")
                .doesNotContain("students/lost");
    }

    @Test
    void anEmptyClassHasAPage() {
        assertThat(new ClassPage("Course").render(List.of())).contains("Nobody has a grade.", "No check failed.");
    }
}
