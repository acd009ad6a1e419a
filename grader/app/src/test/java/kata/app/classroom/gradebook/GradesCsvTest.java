package kata.app.classroom.gradebook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static kata.app.classroom.gradebook.SampleRosters.grade;
import static kata.app.classroom.gradebook.SampleRosters.student;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class GradesCsvTest {
    @Test
    void sortsByIdAndLeavesAFailureBlank() {
        List<Grade> grades = List.of(
                grade(student("zoe", "Müller, Zoë"), 87.5), GradeCalculator.failed(student("bo", "Bo"), "no disk"));

        assertThat(new String(GradesCsv.render(List.of("head", "tail"), grades), UTF_8))
                .isEqualTo("""
                        id,name,head,tail,score,max,days_late,penalty,grade,note,review
                        bo,Bo,,,,,,,,"Not graded, because the grader failed: no disk",The grader failed.
                        zoe,"Müller, Zoë",87.5,,87.5,100,0,0,87.5,,
                        """);
    }

    @Test
    void textIsNeverAFormula() {
        Grade grade = new Grade(student("-1", " =1+1"), null, "@a;+b\n=c");

        assertThat(new String(GradesCsv.render(List.of(), List.of(grade)), UTF_8))
                .endsWith("\n'-1,' =1+1,,,,,,'@a;'+b\\n=c,\n");
    }
}
