package kata.app.gradebook;

import java.util.List;
import java.util.Optional;
import kata.app.intake.CanvasDownload;
import kata.app.intake.DownloadLevel;
import kata.app.intake.StudentWork;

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
    public Optional<SheetLayout> sheet(Table table) {
        return CanvasSheet.of(table);
    }
}
