package kata.app.classroom.gradebook;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import kata.app.grading.Report;
import kata.app.grading.Student;
import kata.engine.course.Policy;
import kata.engine.judge.LabResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class GradeCalculatorTest {
    private static final Instant DUE = Instant.parse("2030-01-31T23:59:00Z");
    private static final long DAY = 86_400;
    private static final Report REPORT = report(false, "", lab("head", 100), lab("tail", 60));
    private static final Student MARKED_LATE = new Student("ada", "quillada", List.of("101"), null, true);

    @Test
    void weighsLabsAndKeepsTheRawScore() {
        Grade grade = marking(Map.of("head", 3.0), Map.of()).grade(after(DAY), REPORT, List.of());

        assertThat(grade.marks()).isEqualTo(new Grade.Marks(Map.of("head", 100.0, "tail", 60.0), 160, 200, 1, 10, 81));
        assertThat(grade.note()).isEqualTo("Submitted 2030-02-01T23:59:00Z, 1 day late.");
    }

    @Test
    void countsBegunDaysAndCapsThePenalty() {
        List<Grade.Marks> marks = List.of(-DAY, 0L, 1L, DAY, DAY + 1, 9 * DAY).stream()
                .map(seconds -> marks(marking(Map.of(), Map.of()).grade(after(seconds), REPORT, List.of())))
                .toList();

        assertThat(marks).extracting(Grade.Marks::daysLate).containsExactly(0L, 0L, 1L, 1L, 2L, 9L);
        assertThat(marks).extracting(Grade.Marks::percent).containsExactly(80.0, 80.0, 72.0, 72.0, 64.0, 60.0);
    }

    @Test
    void anExtensionNamesAStudentByIdKeyNameOrAlias() {
        for (String who : List.of("ADA", "0101", "Quill, Ada", "aq@example.edu")) {
            GradeCalculator calculator = marking(Map.of(), Map.of(who, DUE.plusSeconds(2 * DAY)));

            assertThat(marks(calculator.grade(after(3 * DAY), REPORT, List.of("AQ@example.edu")))
                            .daysLate())
                    .as(who)
                    .isOne();
        }
    }

    @Test
    void aLateMarkIsOneDayUnlessThereIsAnExtension() {
        Grade late = marking(Map.of(), Map.of("bo", DUE)).grade(MARKED_LATE, REPORT, List.of());
        Grade excused = marking(Map.of(), Map.of("101", DUE)).grade(MARKED_LATE, REPORT, List.of());

        assertThat(marks(late).daysLate()).isOne();
        assertThat(late.note()).contains("counted as 1 day late");
        assertThat(marks(excused).daysLate()).isZero();
        assertThat(excused.note()).contains("on time, because of the extension");
    }

    @Test
    void nothingIsLateWithoutADueDate() {
        GradeCalculator calculator =
                new GradeCalculator(new Policy(Map.of(), 0, null, 0, 100, Map.of(), ZoneOffset.UTC, 0, 0));

        assertThat(calculator.grade(after(DAY), REPORT, List.of()).note()).isEmpty();
        assertThat(calculator.remarks(List.of(SampleRosters.ADA), student -> List.of()))
                .isEmpty();
    }

    @Test
    void weightsThatAddUpToZeroCountTheSame() {
        GradeCalculator calculator = marking(Map.of("head", 0.0, "tail", 0.0), Map.of());
        Grade grade = calculator.grade(SampleRosters.ADA, REPORT, List.of());

        assertThat(marks(grade).percent()).isEqualTo(80);
        assertThat(grade.note()).contains("add up to 0");
        assertThat(marks(calculator.grade(SampleRosters.ADA, report(false, ""), List.of()))
                        .percent())
                .isZero();
    }

    @Test
    void theNoteSaysWhatWentWrong() {
        LabResult broken =
                new LabResult("cp", "cp", LabResult.LabStatus.COMPILE_ERROR, 0, 100, "", List.of(), List.of());
        Grade grade = marking(Map.of(), Map.of())
                .grade(SampleRosters.ADA, report(true, "A zip is corrupt", broken), List.of());

        assertThat(grade.note()).startsWith("A zip is corrupt. Does not compile: cp. Partial score");
    }

    @Test
    void remarksOnExtensionsThatMissAndOnMissingTimes() {
        GradeCalculator calculator = marking(Map.of(), Map.of("Ada Quill", DUE, "nobody", DUE, "ada", DUE));

        assertThat(calculator.remarks(List.of(after(0), SampleRosters.ADA), student -> List.of()))
                .satisfiesExactly(
                        remark -> assertThat(remark).contains("'Ada Quill'", "2 students", "quillada_101"),
                        remark -> assertThat(remark).contains("'nobody'", "names nobody"),
                        remark -> assertThat(remark).contains("no time for 1 submission."));
    }

    private static GradeCalculator marking(Map<String, Double> weights, Map<String, Instant> extensions) {
        return new GradeCalculator(new Policy(weights, 0, DUE, 10, 25, extensions, ZoneOffset.ofHours(-5), 0, 0));
    }

    private static Student after(long seconds) {
        return new Student("ada", "quillada", List.of("101"), DUE.plusSeconds(seconds), false);
    }

    private static Grade.Marks marks(Grade grade) {
        return requireNonNull(grade.marks());
    }

    private static LabResult lab(String id, double score) {
        return new LabResult(id, id, LabResult.LabStatus.GRADED, score, 100, "", List.of(), List.of());
    }

    private static Report report(boolean partial, String problem, LabResult... labs) {
        double score = List.of(labs).stream().mapToDouble(LabResult::score).sum();
        return new Report(1, "ada", score, 100 * labs.length, 1, "none", partial, problem, List.of(labs));
    }

    @Test
    void anExtensionNeverShortensTheTime() {
        GradeCalculator calculator = marking(Map.of(), Map.of("ada", DUE.minusSeconds(3 * DAY)));
        Grade grade = calculator.grade(after(0), REPORT, List.of());
        assertThat(marks(grade).daysLate()).isZero();
        assertThat(grade.note()).contains("is before the due date");
        assertThat(calculator.remarks(List.of(after(0)), student -> List.of()))
                .singleElement()
                .asString()
                .contains("earlier than the due date");
    }

    @ParameterizedTest
    @CsvSource({"31 January 2030 6:59 PM, 0, false", "31 January 2030 7:00 PM, 1, false", "02/03/2030 10:00, 0, true"})
    void aTimeWithoutAZoneIsInTheDueDates(String time, long days, boolean flagged) {
        Grade grade = marking(Map.of(), Map.of()).grade(SampleRosters.ADA.withLocalTime(time), REPORT, List.of());
        assertThat(marks(grade).daysLate()).isEqualTo(days);
        assertThat(grade.review().contains("cannot be read")).isEqualTo(flagged);
    }

    @ParameterizedTest
    @EnumSource
    void noZeroHasAnEmptyNote(LabResult.LabStatus status) {
        Grade grade = marking(Map.of(), Map.of())
                .grade(
                        after(0),
                        report(false, "", new LabResult("cp", "cp", status, 0, 100, "", List.of(), List.of())),
                        List.of());
        assertThat(grade.note()).endsWith(": cp.");
        assertThat(grade.review()).isEmpty();
    }
}
