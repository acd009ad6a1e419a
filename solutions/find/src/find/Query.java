package find;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;

/** A call in the standard form. A wrong one throws IllegalArgumentException, which names the culprit. */
class Query {
    final List<String> starts = new ArrayList<>();
    long minDepth;
    long maxDepth = Long.MAX_VALUE;
    Predicate<Entry> wanted = entry -> true;
    boolean printsItself;
    private final Deque<String> words;

    Query(String[] args) {
        words = new ArrayDeque<>(List.of(args));
        while (!words.isEmpty() && !words.peek().matches("-.*|[!(]")) {
            starts.add(words.remove());
        }
        if (starts.isEmpty()) {
            starts.add(".");
        }
        wanted = words.isEmpty() ? wanted : either("the paths");
        if (!words.isEmpty()) {
            throw new IllegalArgumentException("unexpected argument: " + words.peek());
        }
    }

    private Predicate<Entry> either(String previous) {
        Predicate<Entry> result = all(previous);
        while ("-o".equals(words.peek())) {
            result = result.or(all(words.remove()));
        }
        return result;
    }

    private Predicate<Entry> all(String previous) {
        Predicate<Entry> result = single(previous);
        while (!words.isEmpty() && !List.of("-o", ")").contains(words.peek())) {
            result = result.and(single(previous));
        }
        return result;
    }

    private Predicate<Entry> single(String previous) {
        String word = wordAfter(previous);
        return switch (word) {
            case "!" -> single(word).negate();
            case "(" -> group();
            case "-name" -> name(wordAfter(word));
            case "-type" -> type(wordAfter(word));
            case "-iname" -> nameInAnyCase(wordAfter(word));
            case "-size" -> Sizes.test(wordAfter(word));
            case "-empty" -> Sizes::isEmpty;
            case "-print0" -> print0();
            case "-mindepth" -> {
                minDepth = depth(wordAfter(word));
                yield entry -> true;
            }
            case "-maxdepth" -> {
                maxDepth = depth(wordAfter(word));
                yield entry -> true;
            }
            default -> throw new IllegalArgumentException("not a test: " + word);
        };
    }

    private Predicate<Entry> group() {
        Predicate<Entry> inside = either("(");
        if (!")".equals(words.poll())) {
            throw new IllegalArgumentException("a ( lacks its )");
        }
        return inside;
    }

    /** It prints when it is reached, so that it counts only on its own side of a -o. */
    private Predicate<Entry> print0() {
        printsItself = true;
        return entry -> {
            Output.print(entry.shown() + "\0");
            return true;
        };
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

    private static Predicate<Entry> nameInAnyCase(String pattern) {
        // In a Turkish locale, the lower case of I is not i.
        Glob glob = new Glob(pattern.toLowerCase(Locale.ROOT));
        return entry -> glob.matches(entry.name().toLowerCase(Locale.ROOT));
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
