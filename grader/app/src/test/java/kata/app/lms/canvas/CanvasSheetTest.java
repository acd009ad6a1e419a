package kata.app.lms.canvas;

import static kata.app.classroom.gradebook.SampleRosters.ADA;
import static kata.app.classroom.gradebook.SampleRosters.BO;
import static kata.app.classroom.gradebook.SampleRosters.fill;
import static kata.app.classroom.gradebook.SampleRosters.remarks;
import static kata.app.classroom.gradebook.SampleRosters.roster;
import static kata.app.classroom.gradebook.SampleRosters.text;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import kata.app.classroom.gradebook.GradeCalculator;
import kata.app.classroom.gradebook.Roster;
import kata.app.classroom.gradebook.SampleRosters;
import kata.app.sheet.FilledSheet;
import org.junit.jupiter.api.Test;

public class CanvasSheetTest {
    public static final String EXPORT = """
            Student,ID,SIS User ID,SIS Login ID,Section,Notes,Quiz (7),Kata (8),Final Score (2030)
            ,,,,,,,Manual Posting,
            "    Points Possible",,,,,,5.00,20.00,(read only)
            "Quill, Ada",101,0031,aquill,A,,4.00,,80.00
            "Tern, Bo",102,0032,btern,A,,3.00,12.00,60.00
            """;
    private static final String FILLED = EXPORT.replace("4.00,,", "4.00,17.50,");

    @Test
    void fillsTheColumnNamedLikeTheCourseAndNothingElse() {
        FilledSheet sheet = fill(roster(EXPORT), ADA);

        assertThat(sheet.fileName()).isEqualTo("canvas.csv");
        assertThat(text(sheet)).isEqualTo(FILLED);
        assertThat(sheet.remarks())
                .containsExactly(
                        "On the roster, but without a submission: Tern, Bo (row 5).",
                        "The grades are in the Canvas column 'Kata (8)', out of 20.00.");
        assertThat(text(fill(roster(EXPORT.replace("(8)", "（8）")), ADA))).contains("4.00,17.50,");
    }

    @Test
    void keepsTheCellOfAFailedOrExcusedStudent() {
        Roster roster = roster(EXPORT);
        FilledSheet failed = SampleRosters.filled(roster, List.of(GradeCalculator.failed(BO, "no disk")), "kata");
        FilledSheet excused = fill(roster(EXPORT.replace("12.00", "EX")), BO);

        assertThat(text(failed)).isEqualTo(EXPORT);
        assertThat(remarks(failed)).contains("Not graded, so their cells stay as they were: ternbo");
        assertThat(text(excused)).contains(",EX,");
        assertThat(remarks(excused)).contains("Excused");
        assertThat(remarks(fill(roster(EXPORT), BO))).contains("replaces an earlier one for: ternbo");
    }

    @Test
    void fillsTheOnlyAssignmentInItsNumberFormat() {
        String export = "LastName;FirstName;ID;Section;Lab (7)\nPoints Possible;;;;2.000,00\nQuill;Ada;101;A;\n";

        assertThat(text(fill(roster(export), ADA))).isEqualTo(export.replace("A;\n", "A;1750,00\n"));
    }

    @Test
    void addsAColumnWhereNoAssignmentFits() {
        for (String export : List.of(
                EXPORT.replace("Kata", "Kata 2"), EXPORT.replace("20.00", "0.00"), EXPORT.replace("20.00", "1.000"))) {
            FilledSheet sheet = fill(roster(export), ADA);

            assertThat(text(sheet)).contains(",kata: Java\n", "(read only),100\n", "4.00,,80.00,87.5\n", "60.00,\n");
            assertThat(remarks(sheet)).contains("new column");
        }
        assertThat(remarks(fill(roster("Student,ID,Section\nAda,101,A"), ADA))).contains("has no assignment");
    }

    @Test
    void saysWhenItCannotKnowThePoints() {
        FilledSheet sheet = fill(roster("Student,ID,Section,Lab (7)\nAda,101,A,"), ADA);

        assertThat(text(sheet)).endsWith("A,87.5\n");
        assertThat(remarks(sheet)).contains("no Points Possible row");
    }

    @Test
    void undoesWhatCanvasWouldRefuse() {
        String saved = "My class\n\nSTUDENT\t id\tsection\tLab (7) \npoints possible\t\t\t10\nAda\t101\tA\t\n";

        assertThat(text(fill(roster(saved), ADA)))
                .isEqualTo("Student,ID,Section,Lab (7)\nPoints Possible,,,10\nAda,101,A,8.75\n");
        assertThat(remarks(fill(roster("ID,Student,Section,Lab (7)\n,Points Possible,,10\n101,Ada,A,"), ADA)))
                .contains("first columns");
    }
}
