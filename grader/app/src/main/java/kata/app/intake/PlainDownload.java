package kata.app.intake;

import static java.util.stream.Collectors.toSet;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kata.app.grade.Student;
import kata.engine.build.Sources;
import kata.engine.expect.Printable;

/** One folder, zip or file for each student, named after them. */
final class PlainDownload {
    /** Any other file gets a row: one too many is noticed, and one too few is not. */
    private static final Pattern PAPERWORK = Pattern.compile("(?is)(readme|licen[cs]e|index|roster|grades|notes|rubric"
            + "|instructions|manifest|makefile)([-_. ].*)?|.*\\.(csv|tsv|xlsx?|ods|md|json|ya?ml|toml|xml|log|sh)");

    private PlainDownload() {}

    static boolean isNobodys(Item item, Set<String> knownIds) {
        if (item instanceof Item.Escape || item.name().startsWith(".")) {
            return true;
        }
        return item instanceof Item.Data
                && !item.isZip()
                && !Sources.isSourceName(item.name())
                && !knownIds.contains(stemOf(item))
                && PAPERWORK.matcher(item.name()).matches();
    }

    static String remarkOn(Item item) {
        return Printable.line(item.name(), 200) + " was passed over: "
                + (item instanceof Item.Escape ? "it leads out of the download." : "it is not a student's work.");
    }

    static String nameOf(Item item) {
        return item.isZip() ? item.name().substring(0, item.name().length() - ".zip".length()) : item.name();
    }

    static List<StudentWork> claim(List<Item> items, Set<String> knownIds, List<String> remarks) {
        Set<String> names = items.stream().map(PlainDownload::nameOf).collect(toSet());
        List<StudentWork> claims = new ArrayList<>();
        List<String> undated = new ArrayList<>();
        for (Item item : items) {
            if (isNobodys(item, knownIds)) {
                remarks.add(remarkOn(item));
                continue;
            }
            String name = nameOf(item);
            // The roster's "ada" finds ada.pdf, unless there is a folder or a zip of that name.
            String stem = names.contains(stemOf(item)) ? name : stemOf(item);
            List<String> keys =
                    Stream.of(name, stem, SafeNames.composed(stem)).distinct().toList();
            Optional<Item> repository = CommitTime.repositoryOf(item);
            Instant time = repository.flatMap(CommitTime::ofHead).orElse(null);
            if (repository.isPresent() && time == null) {
                undated.add(Printable.line(name, 80));
            }
            Student student = new Student(SafeNames.id(name, ""), name, keys, time, false);
            claims.add(new StudentWork(student, List.of(WorkPart.whole(item.name(), item)), List.of()));
        }
        if (!undated.isEmpty()) {
            remarks.add("git is missing or gave no commit date, so these checkouts cannot count as late: "
                    + String.join(", ", undated) + ".");
        }
        return claims;
    }

    private static String stemOf(Item item) {
        return item instanceof Item.Data
                ? item.name().replaceFirst("(?i)\\.(java\\.txt|tar\\.\\w+|\\w+)$", "")
                : item.name();
    }
}
