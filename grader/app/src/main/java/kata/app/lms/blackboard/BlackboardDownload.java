package kata.app.lms.blackboard;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kata.app.grading.Student;
import kata.app.intake.DownloadLevel;
import kata.app.intake.SafeNames;
import kata.app.intake.StudentWork;
import kata.app.intake.WorkPart;
import kata.app.intake.archive.Item;
import kata.engine.io.SavedText;
import org.jspecify.annotations.Nullable;

/** Blackboard puts every attempt's files side by side, each attempt with a receipt. */
final class BlackboardDownload {
    private static final Pattern NAME =
            Pattern.compile("(?s)([^_]*+_.*?)_attempt_(\\d{4}-\\d\\d-\\d\\d)-(\\d\\d-\\d\\d-\\d\\d)(?:\\.txt|_(.+))");
    private static final Pattern RECEIPT = Pattern.compile("[^:\\n]{1,40}: ?(.*) \\(([^()\\n]+)\\) *\\n");
    private static final int RECEIPT_BYTES = 1000;

    /** @param file null for a receipt */
    private record Attempted(String time, @Nullable String file, Item item) {}

    private record Submitter(String name, String username) {}

    private BlackboardDownload() {}

    /** Takes the items that Blackboard named out of the level. */
    static List<StudentWork> take(DownloadLevel level) {
        Map<String, List<Attempted>> byPrefix = new TreeMap<>();
        for (Item item : level.items()) {
            Matcher name = NAME.matcher(item.name());
            if (name.matches()) {
                byPrefix.computeIfAbsent(name.group(1), prefix -> new ArrayList<>())
                        .add(new Attempted(name.group(2) + " " + name.group(3).replace('-', ':'), name.group(4), item));
            }
        }
        level.items().removeIf(item -> NAME.matcher(item.name()).matches());
        Map<String, Submitter> people = new TreeMap<>();
        byPrefix.forEach((prefix, files) -> files.stream()
                .flatMap(file -> personIn(file, prefix).stream())
                .findFirst()
                .ifPresent(person -> people.put(prefix, person)));
        people.forEach((prefix, person) -> level.titles().add(titleOf(prefix, person)));
        List<StudentWork> found = new ArrayList<>();
        byPrefix.forEach((prefix, files) -> found.add(workOf(
                Optional.ofNullable(people.get(prefix)).orElseGet(() -> guess(prefix, byPrefix.keySet(), level)),
                files)));
        return found;
    }

    private static String titleOf(String prefix, Submitter person) {
        return prefix.substring(0, prefix.length() - person.username().length() - 1);
    }

    private static Optional<Submitter> personIn(Attempted receipt, String prefix) {
        if (receipt.file() != null || !(receipt.item() instanceof Item.Data data)) {
            return Optional.empty();
        }
        try (InputStream in = data.content().open()) {
            Matcher line = RECEIPT.matcher(SavedText.decode(in.readNBytes(RECEIPT_BYTES)));
            return line.lookingAt() && prefix.endsWith("_" + line.group(2))
                    ? Optional.of(new Submitter(line.group(1).strip(), line.group(2)))
                    : Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /** Title and username may both hold underscores. Without a receipt, the roster or the other names tell them apart. */
    private static Submitter guess(String prefix, Set<String> prefixes, DownloadLevel level) {
        List<Integer> starts = IntStream.range(1, prefix.length() + 1)
                .filter(at -> prefix.charAt(at - 1) == '_')
                .boxed()
                .toList();
        List<Integer> shared = starts.stream()
                .filter(at -> prefixes.stream().allMatch(other -> other.startsWith(prefix.substring(0, at))))
                .toList();
        int start = starts.stream()
                .filter(at -> level.titles().contains(prefix.substring(0, at - 1))
                        || level.knownIds().contains(prefix.substring(at)))
                .findFirst()
                .orElse(shared.isEmpty() ? starts.get(0) : shared.get(shared.size() - 1));
        return new Submitter(prefix.substring(start), prefix.substring(start));
    }

    private static StudentWork workOf(Submitter person, List<Attempted> files) {
        String last = files.stream()
                .map(Attempted::time)
                .max(Comparator.naturalOrder())
                .orElseThrow();
        List<WorkPart> parts = files.stream()
                .flatMap(each -> Stream.ofNullable(each.file())
                        .map(file ->
                                new WorkPart(file, each.item(), !each.time().equals(last))))
                .toList();
        return new StudentWork(
                new Student(SafeNames.id(person.username(), ""), person.name(), List.of(person.username()), null, false)
                        .withLocalTime(last),
                WorkPart.of(parts),
                List.of());
    }
}
