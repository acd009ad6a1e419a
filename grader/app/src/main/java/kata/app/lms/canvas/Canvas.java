package kata.app.lms.canvas;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import kata.app.grading.Student;
import kata.app.intake.DownloadLevel;
import kata.app.intake.SafeNames;
import kata.app.intake.StudentWork;
import kata.app.lms.Feedback;
import kata.app.lms.LearningPlatform;
import kata.app.sheet.SheetLayout;
import kata.app.sheet.Table;

/** Canvas's zip of submissions, and its gradebook. */
public final class Canvas implements LearningPlatform {
    @Override
    public String name() {
        return "Canvas";
    }

    @Override
    public List<StudentWork> takeWork(DownloadLevel level) {
        return CanvasDownload.take(level);
    }

    @Override
    public boolean mayBeGroupOfOneId(Student student) {
        return !student.name().equals("anon")
                && student.keys().stream()
                        .anyMatch(key ->
                                key.matches("\\d+") && student.id().equals(SafeNames.id(student.name(), "_" + key)));
    }

    @Override
    public Optional<SheetLayout> sheet(Table table) {
        return CanvasSheet.of(table);
    }

    @Override
    public Map<String, byte[]> feedback(Feedback feedback) {
        return CanvasFeedback.of(feedback);
    }

    @Override
    public String feedbackAdvice(boolean hasOwnSheet) {
        return "In Canvas, upload feedback.zip under Re-Upload Submissions.";
    }
}
