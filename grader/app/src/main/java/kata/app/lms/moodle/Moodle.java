package kata.app.lms.moodle;

import java.util.List;
import java.util.Optional;
import kata.app.grading.Student;
import kata.app.intake.DownloadLevel;
import kata.app.intake.StudentWork;
import kata.app.lms.LearningPlatform;
import kata.app.sheet.SheetLayout;
import kata.app.sheet.Table;

/** Moodle's zip of submissions, and its grading worksheet. */
public final class Moodle implements LearningPlatform {
    @Override
    public String name() {
        return "Moodle";
    }

    @Override
    public List<StudentWork> takeWork(DownloadLevel level) {
        return MoodleDownload.take(level);
    }

    @Override
    public boolean mayBeTeam(Student student) {
        return student.keys().stream().anyMatch(key -> key.startsWith(MoodleDownload.PARTICIPANT));
    }

    @Override
    public Optional<SheetLayout> sheet(Table table) {
        return MoodleSheet.of(table);
    }

    @Override
    public boolean hasShapeOf(Table table) {
        return MoodleColumns.hasShape(table);
    }

    @Override
    public Optional<String> warningOn(Table table) {
        return MoodleColumns.hasUnsetTime(table)
                ? Optional.of("The roster resembles a Moodle worksheet whose columns were changed, and Moodle will not"
                        + " import roster.csv. To upload, pass the worksheet as Moodle wrote it.")
                : Optional.empty();
    }
}
