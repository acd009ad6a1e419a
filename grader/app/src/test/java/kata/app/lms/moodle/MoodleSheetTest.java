package kata.app.lms.moodle;

import static kata.app.classroom.gradebook.SampleRosters.ADA;
import static kata.app.classroom.gradebook.SampleRosters.fill;
import static kata.app.classroom.gradebook.SampleRosters.remarks;
import static kata.app.classroom.gradebook.SampleRosters.roster;
import static kata.app.classroom.gradebook.SampleRosters.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import kata.app.classroom.gradebook.Roster;
import kata.app.sheet.FilledSheet;
import org.junit.jupiter.api.Test;

public class MoodleSheetTest {
    public static final String ENGLISH = """
            Identifier,Full name,Email address,Status,Grade,Maximum Grade,Grade can be changed,Last modified (grade)
            Participant 101,Ada Quill,ada@example.edu,Submitted,,40.00,Yes,-
            Participant 102,Bo Tern,bo@example.edu,No submission,3.00,40.00,Yes,"Monday, 7 January 2030, 1:00 PM"
            """;
    public static final String GERMAN = """
            ID;Vollständiger Name;Post;Status;Bewertung;Bestwertung;Änderbar;Geändert (Abgabe);Geändert (Bewertung)
            Teilnehmer/in101;Ada Quill;ada@example.edu;Abgegeben;;40,00;Ja;Montag, 7. Januar 2030, 10:00;-
            Teilnehmer/in102;Bo Tern;bo@example.edu;Keine Abgabe;3,00;40,00;Ja;-;-
            """;

    @Test
    void scalesToTheMaximumAndChangesNothingElse() {
        FilledSheet sheet = fill(roster(ENGLISH), ADA);

        assertThat(sheet.fileName()).isEqualTo("moodle.csv");
        assertThat(text(sheet)).isEqualTo(ENGLISH.replace("Submitted,,", "Submitted,35.00,"));
        assertThat(sheet.remarks()).containsExactly("On the roster, but without a submission: Bo Tern (row 3).");
        assertThat(roster(ENGLISH).ids()).containsExactly("101", "102", "ada@example.edu", "bo@example.edu");
    }

    @Test
    void readsAnotherLanguageByItsShape() {
        Roster roster = roster("Java\n" + GERMAN + "Summe;;;;3,00;;;;\n");
        FilledSheet sheet = fill(roster, ADA);

        assertThat(text(sheet)).startsWith(GERMAN.replace("Abgegeben;;", "Abgegeben;35,00;"));
        assertThat(remarks(sheet)).contains("belong in 'Bewertung'", "separated by ';'");
        assertThat(roster.match(List.of(ADA)).aliasesOf(ADA)).containsExactly("Ada Quill", "101", "ada@example.edu");
    }

    @Test
    void readsAnAnonymousWorksheetWithNoKnownHeading() {
        Roster roster = roster("識別子,状態,評点,最大評点,変更,提出,更新\n参加者101,提出済,,10.00,Yes,2030年 1月 7日 10:00,2030年 1月 8日 10:00\n");

        assertThat(text(fill(roster, ADA))).contains("提出済,8.75,10.00");
        assertThat(roster.match(List.of(ADA)).aliasesOf(ADA)).containsExactly("101");
    }

    @Test
    void aListWithTwoTimesIsNoWorksheet() {
        Roster roster = roster("login,name,started,ended\nada1,Ada Quill,2030-01-07 10:00,2030-01-07 11:00\n");

        assertThat(fill(roster, ADA).fileName()).isEqualTo("roster.csv");
    }

    @Test
    void saysWhenMovedColumnsHideTheShape() {
        FilledSheet sheet = fill(roster(GERMAN.replaceAll("(?m)^(.*?);(.*?);", "$2;$1;")), ADA);

        assertThat(remarks(sheet)).contains("resembles a Moodle worksheet");
    }

    @Test
    void refusesWhatMoodleWouldNotImport() {
        assertThatThrownBy(() -> roster(ENGLISH.replace("Maximum Grade", "Scale")))
                .hasMessageContaining("not Scale");
        assertThatThrownBy(() -> roster(GERMAN.replace("40,00", "gut"))).hasMessageContaining("not Scale");
        assertThatThrownBy(() -> roster(ENGLISH.replace("(grade)", ""))).hasMessageContaining("Last modified (grade)");
        assertThatThrownBy(() -> roster(ENGLISH.replace("40.00", "0"))).hasMessageContaining("'0' as the maximum");
        assertThatThrownBy(() -> roster(ENGLISH.replace("3.00,40.00", "3.00,4")))
                .hasMessageContaining("row 3");
    }
}
