package kata.app.lms.moodle;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kata.app.grading.Student;
import kata.app.intake.DownloadLevel;
import kata.app.intake.SafeNames;
import kata.app.intake.StudentWork;
import kata.app.intake.WorkPart;
import kata.app.intake.archive.Item;

/** Moodle starts the name of a folder, or of each file, with the student's name and a number. */
public final class MoodleDownload {
    static final String PARTICIPANT = "Participant ";
    private static final Pattern NAME =
            Pattern.compile("(?s)(.*?)(?:_(\\d{1,20}))?_assignsubmission_[a-z0-9]+(?:_?\\.zip|_(.*))?");

    /** @param number empty for the default group */
    private record Owner(String name, String number) {}

    private MoodleDownload() {}

    /** Takes the items that Moodle named out of the list. */
    public static List<StudentWork> take(DownloadLevel level) {
        List<Item> items = level.items();
        Map<Owner, List<WorkPart>> byOwner = new LinkedHashMap<>();
        for (Item item : items) {
            Matcher name = NAME.matcher(item.name());
            if (name.matches()) {
                String file = Objects.requireNonNullElse(name.group(3), "");
                byOwner.computeIfAbsent(
                                new Owner(name.group(1), Objects.requireNonNullElse(name.group(2), "")),
                                owner -> new ArrayList<>())
                        .add(file.isEmpty() ? WorkPart.whole(item.name(), item) : new WorkPart(file, item));
            }
        }
        items.removeIf(item -> NAME.matcher(item.name()).matches());
        return byOwner.entrySet().stream()
                .map(work -> workOf(work.getKey(), work.getValue()))
                .toList();
    }

    private static StudentWork workOf(Owner owner, List<WorkPart> parts) {
        List<String> keys = new ArrayList<>();
        if (!owner.number().isEmpty()) {
            keys.addAll(List.of(PARTICIPANT + owner.number(), owner.number()));
        }
        parts.stream()
                .filter(part -> part.name().isEmpty())
                .forEach(part -> keys.add(part.item().name()));
        String id = SafeNames.id(owner.name().replace(' ', '_'), owner.number().isEmpty() ? "" : "_" + owner.number());
        return new StudentWork(new Student(id, owner.name(), List.copyOf(keys), null, false), parts, List.of());
    }
}
