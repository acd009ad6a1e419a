package kata.app.classroom.download;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import kata.app.grading.Student;
import kata.app.intake.DownloadLevel;
import kata.app.intake.Paperwork;
import kata.app.intake.SafeNames;
import kata.app.intake.StudentWork;
import kata.app.intake.WorkPart;
import kata.app.intake.archive.Item;
import kata.app.sheet.MessageNames;
import kata.engine.io.KataException;
import kata.engine.io.Printable;

/** The instructor's own rule for whose a file is: the first group of a regular expression, on its name. */
public final class IdPattern {
    private final Pattern pattern;

    public IdPattern(String regex) {
        String example = " Write it like --id-pattern '(.+) - .*'.";
        try {
            pattern = Pattern.compile(regex);
        } catch (PatternSyntaxException e) {
            throw new KataException(
                    "--id-pattern is not a regular expression: " + Printable.line(e.getDescription()) + "." + example,
                    e);
        }
        if (pattern.matcher("").groupCount() == 0) {
            throw new KataException(
                    "--id-pattern has no group in round brackets, which says whose a file is." + example);
        }
    }

    boolean fits(Item item) {
        return ownerIn(item).isPresent();
    }

    private Optional<MatchResult> ownerIn(Item item) {
        return pattern.matcher(item.name())
                .results()
                .findFirst()
                .filter(found -> !item.isHidden()
                        && found.group(1) != null
                        && !found.group(1).isBlank());
    }

    /** Takes the items that it fits out of the level. */
    List<StudentWork> take(DownloadLevel level) {
        Map<String, List<WorkPart>> byOwner = new TreeMap<>();
        for (Item item : level.items()) {
            ownerIn(item)
                    .ifPresent(owner -> byOwner.computeIfAbsent(
                                    SafeNames.composed(owner.group(1).strip()), name -> new ArrayList<>())
                            .add(new WorkPart(fileOf(item, owner), item)));
        }
        if (byOwner.isEmpty()) {
            throw new KataException("--id-pattern fits no name in the download"
                    + level.items().stream()
                            .findFirst()
                            .map(item -> ", such as " + MessageNames.quoted(item.name()))
                            .orElse("")
                    + ". Correct the pattern.");
        }
        level.items().removeIf(this::fits);
        level.items().stream()
                .filter(item -> !Paperwork.is(item, level.knownIds()))
                .limit(10)
                .forEach(item -> level.remarks()
                        .add("--id-pattern does not fit " + MessageNames.quoted(item.name())
                                + ", so it is a row of its own."));
        return byOwner.entrySet().stream()
                .map(work -> new StudentWork(
                        new Student(
                                SafeNames.id(work.getKey(), ""), work.getKey(), List.of(work.getKey()), null, false),
                        WorkPart.of(work.getValue()),
                        List.of()))
                .toList();
    }

    /** What follows the owner, where that is still a name. */
    private static String fileOf(Item item, MatchResult owner) {
        String rest = item.name().substring(owner.end(1)).replaceFirst("^[\\s_,-]+", "");
        return rest.matches("(?s)\\p{L}.*") && (rest.contains(".") || item instanceof Item.Directory)
                ? rest
                : item.name();
    }
}
