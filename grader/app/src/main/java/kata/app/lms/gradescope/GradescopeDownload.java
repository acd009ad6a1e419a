package kata.app.lms.gradescope;

import java.io.IOException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoField;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import kata.app.grading.Student;
import kata.app.intake.DownloadLevel;
import kata.app.intake.SafeNames;
import kata.app.intake.StudentWork;
import kata.app.intake.WorkPart;
import kata.app.intake.archive.Item;
import kata.engine.io.KataException;
import kata.engine.io.Printable;
import org.jspecify.annotations.Nullable;

/** Gradescope numbers its folders, and says in a file beside them whose they are. */
public final class GradescopeDownload {
    private static final String METADATA = "submission_metadata.yml";

    /** A YAML timestamp, which is in UTC unless it says otherwise. */
    private static final DateTimeFormatter TIME = new DateTimeFormatterBuilder()
            .append(DateTimeFormatter.ISO_LOCAL_DATE)
            .appendPattern("['T'][ ]")
            .append(DateTimeFormatter.ISO_LOCAL_TIME)
            .appendPattern("[ ][XXX][XX]['UTC']")
            .parseDefaulting(ChronoField.OFFSET_SECONDS, 0)
            .toFormatter(Locale.ROOT);

    private GradescopeDownload() {}

    public static boolean isMetadata(Item item) {
        return item instanceof Item.Data && item.name().equals(METADATA);
    }

    /** Takes the metadata, and the items that it names, out of the list. */
    public static List<StudentWork> take(DownloadLevel level) {
        List<Item> items = level.items();
        Item metadata = items.stream()
                .filter(GradescopeDownload::isMetadata)
                .findFirst()
                .orElse(null);
        if (!(metadata instanceof Item.Data file)) {
            return List.of();
        }
        Map<?, ?> submissions = read(file);
        Map<String, List<WorkPart>> work = new HashMap<>();
        List<Item> others = new ArrayList<>();
        for (Item item : items) {
            String key = submissions.containsKey(item.name()) ? item.name() : item.unpackedName();
            if (submissions.containsKey(key)) {
                work.computeIfAbsent(key, name -> new ArrayList<>()).add(WorkPart.whole(item.name(), item));
            } else if (!isMetadata(item)) {
                others.add(item);
            }
        }
        items.clear();
        items.addAll(others);

        List<StudentWork> found = new ArrayList<>();
        submissions.forEach((key, listed) -> {
            String folder = String.valueOf(key);
            List<WorkPart> parts = work.getOrDefault(folder, List.of());
            List<String> notes = parts.isEmpty()
                    ? List.of(
                            Printable.line(folder, 200) + " is listed in " + METADATA + ", but is not in the download.")
                    : List.of();
            Instant time = timeOf(listed);
            if (time == null) {
                level.remarks()
                        .add(Printable.line(folder, 200) + " has no readable created_at, so it cannot count as late.");
            }
            List<?> people =
                    field(listed, "submitters") instanceof List<?> list && !list.isEmpty() ? list : List.of("");
            people.forEach(person -> found.add(new StudentWork(studentOf(person, folder, time), parts, notes)));
        });
        return found;
    }

    private static Map<?, ?> read(Item.Data file) {
        try {
            return GradescopeMetadata.read(file);
        } catch (IOException e) {
            throw new KataException(
                    "Cannot read " + METADATA + ": " + KataException.reason(e)
                            + ". Export the submissions from Gradescope again.",
                    e);
        }
    }

    private static Student studentOf(Object person, String folder, @Nullable Instant time) {
        List<String> keys = Stream.of(text(person, "sid"), text(person, "email"), folder)
                .filter(key -> !key.isEmpty())
                .distinct()
                .toList();
        String first = keys.stream().findFirst().orElse("");
        String name = text(person, "name");
        return new Student(SafeNames.id(first, ""), name.isEmpty() ? first : name, keys, time, false)
                .withUndated(time == null);
    }

    private static @Nullable Instant timeOf(Object listed) {
        // Rails writes a time with a zone as a mapping.
        String text = field(listed, "created_at") instanceof Map<?, ?> zoned
                ? text(zoned, "utc")
                : text(listed, "created_at");
        try {
            return OffsetDateTime.parse(text, TIME).toInstant();
        } catch (DateTimeParseException e) {
            return null;
        }
    }

    private static @Nullable Object field(Object node, String key) {
        return node instanceof Map<?, ?> mapping ? mapping.get(key) : null;
    }

    private static String text(Object node, String key) {
        return field(node, key) instanceof String text ? text.strip() : "";
    }
}
