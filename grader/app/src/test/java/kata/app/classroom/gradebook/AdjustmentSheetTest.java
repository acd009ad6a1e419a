package kata.app.classroom.gradebook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import kata.app.grading.Student;
import kata.app.report.SampleReports;
import kata.app.sheet.SavedSheet;
import kata.engine.course.Policy;
import kata.engine.io.KataException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdjustmentSheetTest {
    private static final Policy POLICY = new Policy(Map.of(), 0, null, 10, 100, Map.of(), ZoneOffset.UTC, 0, 0);

    private static AdjustmentSheet sheet(String text) {
        return AdjustmentSheet.of(SavedSheet.of("The sheet", text.getBytes(UTF_8)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {"5 | 5", "+5 | 5", "-2,5 | -2.5", "\u22122.5 | -2.5", "'-5 | -5", "5 % | 5", ".5 | 0.5"})
    void aNumberIsReadAsPeopleWriteIt(String cell, double points) {
        assertThat(sheet("STUDENT ; Points\r\nada;" + cell).rows())
                .singleElement()
                .extracting(Adjustment::points)
                .isEqualTo(points);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "points | five",
                "points | 1,000",
                "points | 101",
                "points | -",
                "points | .",
                "grade | A",
                "grade | -1",
                "days | 1.5",
                "days | -1"
            })
    void anyOtherIsRefusedWithItsRow(String heading, String cell) {
        assertThatThrownBy(() -> sheet("student;" + heading + "\n\nada;" + cell))
                .isInstanceOf(KataException.class)
                .hasMessageContaining("row 3");
    }

    @Test
    void whatChangesNothingIsRemarkedOn() {
        assertThat(String.join(
                        "\n",
                        sheet("email,assignment,piont\nada@example.edu,hw9,5")
                                .knowing(List.of("hw1"))
                                .remarks()))
                .contains("column 'piont' changes nothing", "Row 2", "Did you mean 'hw1'?");
    }

    @Test
    void twoGradesForOneStudentAreNoGrade() {
        Settlement settled =
                new Settlement(0.8, 0, sheet("student,grade\nada,50\nada,EX").rows(), POLICY, 0);
        assertThat(settled.percent()).isEqualTo(80);
        assertThat(settled.doubt()).contains("Rows 2 and 3");
    }

    @Test
    void furtherDaysComeFirstThenGraceThenThePenaltyThenPoints() {
        assertThat(new Settlement(0.8, 5, sheet("student,days,points\nada,1,3").rows(), POLICY, 2).percent())
                .isEqualTo(67);
        assertThat(new Settlement(0.05, 0, sheet("student,points\nada,-10").rows(), POLICY, 0).percent())
                .isZero();
    }

    @Test
    void aPartnerWithoutTheOthersDaysIsFlagged() {
        Policy due = POLICY.withDue(Instant.EPOCH);
        List<Student> team = Stream.of("ada", "bo")
                .map(id -> new Student(id, id, List.of(id, "submission_5"), Instant.ofEpochSecond(1), false))
                .toList();
        Gradebook book = new Gradebook(
                due, team, Optional.empty(), sheet("student,days\nada,1").rows());
        assertThat(team)
                .map(student -> book.award(student, SampleReports.mixed(), "")
                        .get(0)
                        .grade()
                        .review()
                        .contains("A partner"))
                .containsExactly(false, true);
    }

    @Test
    void aSummaryReplacesOnlyItself() {
        String blackboard =
                "Last Name,First Name,Username,Lab [Total Pts: 10 Score] |1,Feedback to Learner,Feedback Format\nQuill,Ada,101,,Well done [kata: old],PLAIN_TEXT\n";
        assertThat(SampleRosters.text(SampleRosters.fill(SampleRosters.roster(blackboard), SampleRosters.ADA)))
                .contains("\"Well done [kata: Points: head 87.5.]\"");
    }
}
