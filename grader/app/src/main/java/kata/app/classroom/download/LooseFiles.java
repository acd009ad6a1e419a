package kata.app.classroom.download;

import static java.util.stream.Collectors.groupingBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import kata.app.intake.archive.Item;
import kata.app.sheet.MessageNames;

/** Notices sources that lie side by side, each named after a person and after its class. */
final class LooseFiles {
    private static final String BETWEEN = "( - |[_ .-])";
    private static final Pattern CLASS_LAST = Pattern.compile("(?s)(.+?)" + BETWEEN + "([A-Z][A-Za-z0-9]*)\\.java");
    private static final Pattern CLASS_FIRST = Pattern.compile("(?s)([A-Z][A-Za-z0-9]*)" + BETWEEN + "(.+)\\.java");

    /** @param pattern what --id-pattern would have to be */
    private record Owned(String owner, String pattern) {}

    private final Map<String, Owned> byFile = new TreeMap<>();
    private final Map<String, Long> filesOf;

    LooseFiles(List<Item> items) {
        items.forEach(item -> ownerOf(item).ifPresent(owned -> byFile.put(item.name(), owned)));
        filesOf = byFile.values().stream().collect(groupingBy(Owned::owner, Collectors.counting()));
    }

    private static Optional<Owned> ownerOf(Item item) {
        Matcher last = CLASS_LAST.matcher(item.name());
        Matcher first = CLASS_FIRST.matcher(item.name());
        if (last.matches() && WrapperFolder.declares(item, last.group(3))) {
            return Optional.of(new Owned(
                    last.group(1),
                    "(.+)" + last.group(2).replace(".", "\\.") + (last.group(2).equals(".") ? ".*\\.java" : ".*")));
        }
        return first.matches() && WrapperFolder.declares(item, first.group(1))
                ? Optional.of(new Owned(first.group(3), ".+?" + first.group(2).replace(".", "\\.") + "(.+)\\.java"))
                : Optional.empty();
    }

    Optional<String> hint() {
        return byFile.values().stream()
                .filter(owned -> byFile.size() > 1)
                .findFirst()
                .map(owned ->
                        "Each loose file is a row of its own. If their names say whose they are, add --id-pattern '"
                                + owned.pattern() + "'.");
    }

    /** Empty unless another file seems to be the same person's. */
    String doubtOn(Item item) {
        Owned owned = byFile.get(item.name());
        return owned == null || filesOf.getOrDefault(owned.owner(), 0L) < 2
                ? ""
                : "This seems to be only one of the files of " + MessageNames.quoted(owned.owner())
                        + ". Add --id-pattern.";
    }
}
