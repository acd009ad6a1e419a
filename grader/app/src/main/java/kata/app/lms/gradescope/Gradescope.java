package kata.app.lms.gradescope;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import kata.app.grading.Student;
import kata.app.intake.DownloadLevel;
import kata.app.intake.StudentWork;
import kata.app.intake.archive.Item;
import kata.app.lms.LearningPlatform;

/** Gradescope's export of submissions. It takes no sheet: grades get there by {@link GradescopeService}. */
public final class Gradescope implements LearningPlatform {
    @Override
    public String name() {
        return "Gradescope";
    }

    @Override
    public List<StudentWork> takeWork(DownloadLevel level) {
        return GradescopeDownload.take(level);
    }

    @Override
    public boolean recognises(List<Item> items, Set<String> knownIds) {
        return items.stream().anyMatch(GradescopeDownload::isMetadata);
    }

    @Override
    public List<String> passingIds(Student student) {
        return Stream.concat(Stream.of(student.id()), student.keys().stream())
                .filter(key -> key.matches("submission_\\d+"))
                .toList();
    }
}
