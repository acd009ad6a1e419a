package kata.engine.explain;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Output that has the right words, but in the wrong shape. Each cause says what was seen. */
final class LayoutCauses {
    static final List<CauseRule<ComparedOutput>> RULES = List.of(
            new CauseRule<>(
                    s -> !s.actual().isEmpty()
                            && s.expected()
                                    .equals(s.actual().replace("/n", "\n").replace("\\n", "\n")),
                    "Two characters were printed in place of a line ending. Write \"\\n\", with one backslash, or use println."),
            new CauseRule<>(
                    s -> !s.actual().contains("\n") && s.sameAfter(text -> text.replace("\n", "")),
                    "The line endings are missing. print writes none, and readLine and nextLine drop them: use println, or add \"\\n\"."),
            new CauseRule<>(
                    s -> s.actual().length() > s.expected().length() && s.sameAfter(text -> text.replace("\n", "")),
                    "There are more line endings than there should be. println adds one of its own; print does not."),
            new CauseRule<>(
                    s -> s.actual().length() > s.expected().length()
                            && s.sameAfter(text -> text.replaceAll("(?m) +$", "")),
                    "A line ends in a space too many. Print the space between two words, not after each."),
            new CauseRule<>(
                    s -> s.actual().length() < s.expected().length()
                            && s.expected().contains(" ")
                            && s.sameAfter(text -> text.replace(" ", "")),
                    "A space is missing, and all else is right. + puts none between two texts, and trim and split take spaces away."),
            new CauseRule<>(
                    s -> s.sameAfter(text -> text.replaceAll("[ \t]", "")),
                    "The spaces or tabs differ, and all else is right. Compare the two at the mark."),
            new CauseRule<>(
                    s -> s.sameAfter(text -> text.replaceAll("\\s+", " ").strip())
                            && s.actual().lines().count() > s.expected().lines().count(),
                    "Words that belong on one line stand on several. println ends the line, and Scanner's next() reads a word, not a line."),
            new CauseRule<>(
                    s -> s.sameAfter(text -> text.toLowerCase(Locale.ROOT)),
                    "Upper and lower case differ, and all else is right. The output must be exact."),
            new CauseRule<>(
                    s -> s.expected().matches("(?s).*[A-Za-z].*")
                            && s.sameAfter(text -> text.replaceAll("[,!;:'\"]|(?m)\\.$", "")),
                    "The punctuation differs, and all else is right. The output must be exact."),
            new CauseRule<>(
                    ComparedOutput::hasEverySecondLine,
                    "Every second line is missing. The loop goes on twice in one turn: it reads twice, or raises its index twice."),
            new CauseRule<>(
                    s -> s.hasLines(lines -> {
                        Collections.reverse(lines);
                        return lines;
                    }),
                    "The lines are right, but in reverse order."),
            new CauseRule<>(
                    s -> !s.expected().isEmpty()
                            && (s.actual().equals(s.expected().repeat(2))
                                    || s.hasLines(lines -> lines.stream()
                                            .flatMap(line -> Stream.of(line, line))
                                            .toList())),
                    "Everything is printed twice. Look for a second print, or a branch that lacks its else or return."));

    private LayoutCauses() {}
}
