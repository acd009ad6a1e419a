package kata.app.lms.brightspace;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kata.app.grading.Student;
import kata.app.intake.DownloadLevel;
import kata.app.intake.SafeNames;
import kata.app.intake.StudentWork;
import kata.app.intake.WorkPart;
import kata.app.intake.archive.Item;
import kata.app.sheet.WrittenTime;

/** Brightspace starts the name of a folder, or of each file, with two numbers, the student's name and a time. */
final class BrightspaceDownload {
    private static final Pattern NAME = Pattern.compile(
            "(?s)(\\d{1,20})-\\d{1,20} ?- (.+?) ?- ([^-]{0,30}?\\d{4}[^-]{0,12}?|\\d{4}-\\d\\d-\\d\\d)\\h(\\d{1,2})[:_]?(\\d\\d)(\\h?[AaPp]\\.?[Mm]\\.?)?(?: ?- (.+)|\\.zip)?");

    private record Handed(String name, String time, String file, Item item) {}

    private BrightspaceDownload() {}

    /** Takes the items that Brightspace named out of the level. */
    static List<StudentWork> take(DownloadLevel level) {
        Map<String, List<Handed>> byNumber = new TreeMap<>();
        for (Item item : level.items()) {
            Matcher name = NAME.matcher(item.name());
            if (name.matches()) {
                String time = name.group(3) + " " + name.group(4) + ":" + name.group(5)
                        + Objects.requireNonNullElse(name.group(6), "");
                byNumber.computeIfAbsent(name.group(1), number -> new ArrayList<>())
                        .add(new Handed(name.group(2), time, Objects.requireNonNullElse(name.group(7), ""), item));
            }
        }
        level.items().removeIf(item -> NAME.matcher(item.name()).matches());
        return byNumber.entrySet().stream()
                .map(work -> workOf(work.getKey(), work.getValue()))
                .toList();
    }

    /** The name of the folder that holds this item, or would if the download had folders. */
    static Optional<String> folderOf(String item) {
        Matcher name = NAME.matcher(item);
        return name.matches()
                ? Optional.of(
                        item.substring(0, Math.max(name.end(5), name.end(6))).replaceAll("[/\\\\\\p{Cc}]", "_"))
                : Optional.empty();
    }

    /** Where a time cannot be read, nothing is known to be the last, and all of it is one hand-in. */
    private static StudentWork workOf(String number, List<Handed> files) {
        boolean ordered =
                files.stream().allMatch(each -> WrittenTime.of(each.time()).isPresent());
        Handed last = ordered
                ? Collections.max(
                        files,
                        Comparator.comparing(each -> WrittenTime.of(each.time()).orElseThrow()))
                : files.get(0);
        List<WorkPart> parts = files.stream()
                .map(each -> new WorkPart(
                        each.file().isEmpty()
                                ? WorkPart.whole(each.item().name(), each.item())
                                        .name()
                                : each.file(),
                        each.item(),
                        ordered && !each.time().equals(last.time())))
                .toList();
        // The numbers are in no sheet, so they are no keys.
        Student student = new Student(
                SafeNames.id(last.name().replace(' ', '_'), "_" + number), last.name(), List.of(), null, false);
        return new StudentWork(
                ordered ? student.withLocalTime(last.time()) : student.withUndated(true),
                WorkPart.of(parts),
                List.of());
    }
}
