package kata.app.classroom.download;

import static java.util.stream.Collectors.toSet;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import kata.app.grading.Student;
import kata.app.intake.CommitTime;
import kata.app.intake.DownloadLevel;
import kata.app.intake.Paperwork;
import kata.app.intake.SafeNames;
import kata.app.intake.StudentWork;
import kata.app.intake.WorkPart;
import kata.app.intake.archive.Item;
import kata.engine.io.Printable;

/** One folder, zip or file for each student, named after them. */
final class PlainDownload {

    private PlainDownload() {}

    static List<StudentWork> take(DownloadLevel level) {
        List<Item> items = level.items();
        List<String> remarks = level.remarks();
        Set<String> names = items.stream().map(Item::unpackedName).collect(toSet());
        List<StudentWork> found = new ArrayList<>();
        LooseFiles loose = new LooseFiles(items);
        loose.hint().ifPresent(remarks::add);
        List<String> undated = new ArrayList<>();
        for (Item item : items) {
            if (Paperwork.is(item, level.knownIds())) {
                remarks.add(Paperwork.remarkOn(item));
                continue;
            }
            String name = item.unpackedName();
            // The roster's "ada" finds ada.pdf, unless there is a folder or a zip of that name.
            String stem = names.contains(item.stem()) ? name : item.stem();
            List<String> keys =
                    Stream.of(name, stem, SafeNames.composed(stem)).distinct().toList();
            Optional<Item> repository = CommitTime.repositoryOf(item);
            Instant time = repository.flatMap(CommitTime::ofHead).orElse(null);
            if (repository.isPresent() && time == null) {
                undated.add(Printable.line(name, 80));
            }
            Student student = new Student(SafeNames.id(name, ""), name, keys, time, false)
                    .withUndated(repository.isPresent() && time == null)
                    .withDoubt(loose.doubtOn(item));
            found.add(new StudentWork(student, List.of(WorkPart.whole(item.name(), item)), List.of()));
        }
        if (!undated.isEmpty()) {
            remarks.add("git is missing or gave no commit date, so these checkouts cannot count as late: "
                    + String.join(", ", undated) + ".");
        }
        return found;
    }
}
