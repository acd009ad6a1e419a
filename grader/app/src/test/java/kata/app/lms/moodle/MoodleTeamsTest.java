package kata.app.lms.moodle;

import static kata.app.classroom.gradebook.SampleRosters.fill;
import static kata.app.classroom.gradebook.SampleRosters.roster;
import static kata.app.classroom.gradebook.SampleRosters.text;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import kata.app.classroom.gradebook.Grade;
import kata.app.grading.Student;
import org.junit.jupiter.api.Test;

class MoodleTeamsTest {
    private static final String SHEET = """
   Identifier,Full name,Status,Group,Grade,Maximum Grade,Grade can be changed,Last modified (submission),Last modified (grade)
   Participant 12,Bo Tern,No submission,Team Blue,,100,Yes,-,-
   Participant 31,Ana Roe,Submitted,Team_Red,,100,Yes,"Friday, 13 March 2026, 11:58 PM",-
   Participant 32,Cy Vole,Submitted,Team_Red,,100,Yes,"Friday, 13 March 2026, 11:58 PM",-
   """;
    private static final Student RED = handedInBy("Team Red", 12);

    private static Student handedInBy(String name, int number) {
        return new Student(
                name.replace(' ', '_') + "_" + number,
                name,
                List.of("Participant " + number, "" + number),
                null,
                false);
    }

    private static List<String> graded(String sheet, Student... students) {
        return text(fill(roster(sheet), students))
                .lines()
                .filter(row -> row.contains("87.5"))
                .map(row -> row.split(",")[1])
                .toList();
    }

    @Test
    void aTeamsGradeGoesToItsMembersInAnyLanguage() {
        assertThat(graded(SHEET, RED)).containsExactly("Ana Roe", "Cy Vole");
        assertThat(graded(
                        SHEET.replaceFirst(
                                ".*", "Tunniste,Nimi,Tila,Ryhma,Arvosana,Enintaan,Muutos,Palautus,Arviointi"),
                        RED))
                .containsExactly("Ana Roe", "Cy Vole");
        assertThat(graded(SHEET, RED, handedInBy("Team Blue", 31))).hasSize(3);
    }

    @Test
    void aNumberAloneGivesNobodyATeamsGrade() {
        for (String sheet : List.of(SHEET.replace("Team_Red", ""), "id,name\n12,Bo Tern\n")) {
            assertThat(graded(sheet, RED)).isEmpty();
            assertThat(roster(sheet)
                            .match(List.of(RED))
                            .annotated(new Grade(RED, null, ""), List.of())
                            .review())
                    .contains("may be a team's");
        }
    }

    @Test
    void onePersonIsStillFoundByTheirNumber() {
        assertThat(graded(SHEET, handedInBy("Bo X. Tern", 12))).containsExactly("Bo Tern");
        assertThat(graded(SHEET, handedInBy("Participant", 12))).containsExactly("Bo Tern");
        assertThat(graded(SHEET, RED, handedInBy("Ana Roe", 31))).isEmpty();
    }

    @Test
    void theWorksheetHasTheTimeAndTheTeamsNumberNamesNobody() {
        Student completed = roster(SHEET).match(List.of(RED)).completed(RED);
        assertThat(completed.localTime()).isEqualTo("Friday, 13 March 2026, 11:58 PM");
        assertThat(completed.keys()).isEmpty();
    }
}
