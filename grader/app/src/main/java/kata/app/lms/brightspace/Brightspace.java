package kata.app.lms.brightspace;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import kata.app.intake.DownloadLevel;
import kata.app.intake.StudentWork;
import kata.app.lms.Feedback;
import kata.app.lms.LearningPlatform;
import kata.app.sheet.SheetLayout;
import kata.app.sheet.Table;

/** Brightspace's zip of submissions, and its sheet of grades. */
public final class Brightspace implements LearningPlatform {
    @Override
    public String name() {
        return "Brightspace";
    }

    @Override
    public List<StudentWork> takeWork(DownloadLevel level) {
        return BrightspaceDownload.take(level);
    }

    @Override
    public Optional<SheetLayout> sheet(Table table) {
        return BrightspaceSheet.of(table);
    }

    @Override
    public Map<String, byte[]> feedback(Feedback feedback) {
        return feedback.uploads().stream()
                .flatMap(upload -> BrightspaceDownload.folderOf(upload).stream())
                .findFirst()
                .map(feedback::inFolder)
                .orElse(Map.of());
    }

    @Override
    public String feedbackAdvice(boolean hasOwnSheet) {
        return "In Brightspace, upload feedback.zip under Add Feedback Files.";
    }
}
