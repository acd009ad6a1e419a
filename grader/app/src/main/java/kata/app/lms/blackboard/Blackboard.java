package kata.app.lms.blackboard;

import java.util.List;
import java.util.Optional;
import kata.app.intake.DownloadLevel;
import kata.app.intake.StudentWork;
import kata.app.lms.LearningPlatform;
import kata.app.sheet.SheetLayout;
import kata.app.sheet.Table;

/** Blackboard's zip of attempts, and its Grade Center sheet. */
public final class Blackboard implements LearningPlatform {
    @Override
    public String name() {
        return "Blackboard";
    }

    @Override
    public List<StudentWork> takeWork(DownloadLevel level) {
        return BlackboardDownload.take(level);
    }

    @Override
    public Optional<SheetLayout> sheet(Table table) {
        return BlackboardSheet.of(table);
    }
}
