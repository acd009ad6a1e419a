package kata.app.lms;

import static kata.app.classroom.gradebook.SampleRosters.fill;
import static kata.app.classroom.gradebook.SampleRosters.remarks;
import static kata.app.classroom.gradebook.SampleRosters.roster;
import static kata.app.classroom.gradebook.SampleRosters.text;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import kata.app.grading.Student;
import kata.app.sheet.FilledSheet;
import org.junit.jupiter.api.Test;

/** Blackboard's and Brightspace's. */
class GradebookSheetsTest {
    private static final Student ANA = new Student("aroe", "Ana Roe", List.of("aroe"), null, false);
    private static final String BLACKBOARD = """
   "Last Name","First Name","Username","Total [Total Pts: up to 30 Score] |1","Quiz [Total Pts: 20 Score] |2","Kata [Total Pts: 10 Score] |3"
   "Roe","Ana","aroe","5","5","Needs Grading"
   """;
    private static final String BRIGHTSPACE = """
   OrgDefinedId,Username,Quiz Points Grade <Numeric MaxPoints:20>,Kata Points Grade <Numeric MaxPoints:10 Weight:5>,End-of-Line Indicator
   #0071,#aroe,5,,#
   """;

    @Test
    void fillTheColumnOfThatNameAndNothingElse() {
        assertThat(text(fill(roster(BLACKBOARD.replace("\",\"", "\"\t\"")), ANA)))
                .isEqualTo(BLACKBOARD.replace("Needs Grading", "8.75"));
        assertThat(remarks(fill(roster(BLACKBOARD), ANA))).doesNotContain("replaces");
        assertThat(text(fill(roster(BRIGHTSPACE), ANA))).isEqualTo(BRIGHTSPACE.replace("5,,", "5,8.75,"));
    }

    @Test
    void addAColumnWhereNoneFits() {
        assertThat(text(fill(roster(BLACKBOARD.replace("Kata", "Exam")), ANA)))
                .contains("|3\",\"kata: Java\"\n", "\"Needs Grading\",\"87.5\"\n");
        FilledSheet sheet = fill(roster(BRIGHTSPACE.replace("Kata", "Exam")), ANA);
        assertThat(text(sheet)).endsWith(",kata: Java Points Grade,End-of-Line Indicator\n#0071,#aroe,5,,87.5,#\n");
        assertThat(remarks(sheet)).contains("new column");
    }

    @Test
    void aHeadingInAnotherCaseIsStillFound() {
        assertThat(text(fill(roster(BRIGHTSPACE.toUpperCase(Locale.ROOT)), ANA)))
                .endsWith("5,8.75,#\n");
    }

    @Test
    void anExemptionStays() {
        assertThat(text(fill(roster(BLACKBOARD.replace("Needs Grading", "Exempt")), ANA)))
                .endsWith("\"Exempt\"\n");
    }

    @Test
    void aCellWithQuotesKeepsThem() {
        assertThat(text(fill(roster(BRIGHTSPACE.replace("5,,", "\"a,\"\"#b\"\",c\",,")), ANA)))
                .contains("\"a,\"\"#b\"\",c\",8.75");
    }
}
