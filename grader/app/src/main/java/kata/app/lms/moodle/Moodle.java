package kata.app.lms.moodle;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import kata.app.grading.Student;
import kata.app.intake.DownloadLevel;
import kata.app.intake.SafeNames;
import kata.app.intake.StudentWork;
import kata.app.lms.Feedback;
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

    /** Moodle goes by the number alone, so a team's report is sent to each member's own, and a doubtful one to nobody. */
    @Override
    public Map<String, byte[]> feedback(Feedback feedback) {
        Map<String, byte[]> files = new TreeMap<>();
        BiConsumer<String, String> send = (name, number) -> files.putAll(
                feedback.inFolder(SafeNames.id(name, "").replace('_', '-') + "_" + number + "_assignsubmission_file"));
        feedback.members()
                .forEach(member -> send.accept(member.name(), member.ids().get(0)));
        if (feedback.members().isEmpty() && !feedback.unmatched()) {
            feedback.student().keys().stream()
                    .filter(key -> key.matches("\\d+"))
                    .findFirst()
                    .ifPresent(number -> send.accept(feedback.student().name(), number));
        }
        return files;
    }

    @Override
    public String feedbackAdvice(boolean hasOwnSheet) {
        return "In Moodle upload the worksheet first, and feedback.zip after it, as multiple feedback files."
                + (hasOwnSheet
                        ? ""
                        : " If teams handed in, run again with the worksheet as --roster first: a team's number is another student's own.");
    }

    @Override
    public List<String> passingIds(Student student) {
        return mayBeTeam(student) || student.keys().stream().anyMatch(key -> key.contains("_assignsubmission_"))
                ? Stream.concat(Stream.of(student.id()), student.keys().stream())
                        .toList()
                : List.of();
    }
}
