package find;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;

/** A call in the standard form. A wrong one throws IllegalArgumentException, which names the culprit. */
class Query {
    final List<String> starts = new ArrayList<>();
    long minDepth;
    long maxDepth = Long.MAX_VALUE;
    Predicate<Entry> wanted = entry -> true;
    private final Deque<String> words;

    Query(String[] args) {
        words = new ArrayDeque<>(List.of(args));
        while (!words.isEmpty() && !words.peek().startsWith("-")) {
            starts.add(words.remove());
        }
        if (starts.isEmpty()) {
            starts.add(".");
        }
        while (!words.isEmpty()) {
            String word = words.remove();
            switch (word) {
                case "-name" -> wanted = wanted.and(name(wordAfter(word)));
                case "-type" -> wanted = wanted.and(type(wordAfter(word)));
                case "-mindepth" -> minDepth = depth(wordAfter(word));
                case "-maxdepth" -> maxDepth = depth(wordAfter(word));
                default -> throw new IllegalArgumentException("not a test: " + word);
            }
        }
    }

    private String wordAfter(String previous) {
        if (words.isEmpty()) {
            throw new IllegalArgumentException("missing argument after " + previous);
        }
        return words.remove();
    }

    private static long depth(String value) {
        // parseLong alone would accept a minus sign. Eighteen digits always fit in a long.
        if (!value.matches("[0-9]{1,18}")) {
            throw new IllegalArgumentException("not a depth: " + value);
        }
        return Long.parseLong(value);
    }

    private static Predicate<Entry> name(String pattern) {
        Glob glob = new Glob(pattern);
        return entry -> glob.matches(entry.name());
    }

    private static Predicate<Entry> type(String letter) {
        return switch (letter) {
            case "f" -> entry -> Files.isRegularFile(entry.path(), LinkOption.NOFOLLOW_LINKS);
            case "d" -> entry -> Files.isDirectory(entry.path(), LinkOption.NOFOLLOW_LINKS);
            case "l" -> entry -> Files.isSymbolicLink(entry.path());
            default -> throw new IllegalArgumentException("not f, d or l for -type: " + letter);
        };
    }
}
