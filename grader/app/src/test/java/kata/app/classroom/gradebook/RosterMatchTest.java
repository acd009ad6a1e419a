package kata.app.classroom.gradebook;

import static kata.app.classroom.gradebook.SampleRosters.ADA;
import static kata.app.classroom.gradebook.SampleRosters.BO;
import static kata.app.classroom.gradebook.SampleRosters.roster;
import static kata.app.classroom.gradebook.SampleRosters.student;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import kata.app.grading.Student;
import org.junit.jupiter.api.Test;

class RosterMatchTest {
    @Test
    void findsAnIdThatASpreadsheetChanged() {
        Student student = student("x", "x", "001234");
        for (String id : List.of("1234", "1234.0", "1234,00", "1,234", "'001234", "=\"001234\"", " 1234\u00a0")) {
            assertThat(match("id;name\n" + id + ";Ada Quill", student).aliasesOf(student))
                    .as(id)
                    .contains("Ada Quill");
        }
    }

    @Test
    void prefersTheIdWithTheSameZeros() {
        Student student = student("007", "007");

        assertThat(match("id,name\n7,Ada\n007,Bo", student).aliasesOf(student)).containsExactly("Bo", "007");
    }

    @Test
    void findsANameInAnyOrderAndWithoutAccents() {
        Student student = student("x", "mullerzoe");
        for (String sheet : List.of(
                "name\nZoë Müller",
                "Name\nMüller, Zoë",
                "First name,Last name\nZoë,Müller",
                "Name,Vorname\nMüller,Zoë",
                "Name,Surname\nZoë Müller,Müller",
                "Name,First,Last\nZ.,Zoë,Müller")) {
            assertThat(match(sheet, student).aliasesOf(student)).as(sheet).hasSize(1);
        }
    }

    @Test
    void idsTellNamesakesApart() {
        RosterMatch matching = match("id,name\n100,Ada Quill\n101,Ada Quill", ADA);

        assertThat(matching.aliasesOf(ADA)).contains("101");
        assertThat(matching.remarks()).containsExactly("On the roster, but without a submission: Ada Quill (row 2).");
    }

    @Test
    void neverGuessesBetweenNamesakesOnTheRoster() {
        RosterMatch matching = match("name\nAda Quill\nAda Quill", ADA);

        assertThat(matching.aliasesOf(ADA)).isEmpty();
        assertThat(matching.remarks()).singleElement().asString().contains("Not matched", "(row 2)", "(row 3)");
    }

    @Test
    void neverGuessesBetweenNamesakesWhoSubmitted() {
        Student other = student("other", "Ada Quill");

        assertThat(match("name\nAda Quill", ADA, other).remarks())
                .hasSize(2)
                .allMatch(remark -> remark.contains("but so does"));
        RosterMatch withId = match("id,name\n101,Ada Quill", ADA, other);
        assertThat(withId.aliasesOf(ADA)).isNotEmpty();
        assertThat(withId.aliasesOf(other)).isEmpty();
    }

    @Test
    void doubtsAnIdWhoseNameIsOnAnotherRow() {
        assertThat(match("id,name\n101,Cy Wren\n7,Ada Quill", ADA).aliasesOf(ADA))
                .isEmpty();
    }

    @Test
    void namesStudentsOnOneSideAndMatchesWithoutAnId() {
        assertThat(match("id,name\n1.23E+11,Ada Quill\n9,", ADA, BO, student("\033[2J", ""))
                        .remarks())
                .satisfiesExactly(
                        remark -> assertThat(remark).contains("rounded ids", "Ada Quill (row 2)"),
                        remark -> assertThat(remark).contains("by name alone", "quillada_101"),
                        remark -> assertThat(remark).endsWith("not on the roster: \\x1b[2J; ternbo (ternbo_102)."),
                        remark -> assertThat(remark).endsWith("without a submission: 9 (row 3)."));
    }

    @Test
    void aCanvasGroupIsFlaggedWhileSomebodyHasNoSubmission() {
        Student group = student("teamred_102", "teamred", "102");
        String members = "id,name\n101,Ada Maria Quill\n102,Bo Tern";
        RosterMatch matching = match(members + "\n103,Cy Wren", ADA, group);
        assertThat(matching.aliasesOf(group)).contains("Bo Tern");
        assertThat(reviewOf(matching, group)).contains("a group's work", "Bo Tern");
        assertThat(reviewOf(matching, ADA)).isEmpty();
        assertThat(matching.absent())
                .singleElement()
                .extracting(matching::doubtOn)
                .asString()
                .contains("may belong to a group");
        assertThat(reviewOf(match(members, ADA, group), group)).isEmpty();
    }

    private static String reviewOf(RosterMatch matching, Student student) {
        return matching.annotated(SampleRosters.grade(student, 100), List.of()).review();
    }

    private static RosterMatch match(String sheet, Student... students) {
        return roster(sheet).match(List.of(students));
    }
}
