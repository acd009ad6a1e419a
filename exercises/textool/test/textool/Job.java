package textool;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kata.harness.Run;

/** Each thing that textool does to a text, with the result that the handout promises. */
enum Job {
    UPPER("transform upper"),
    LOWER("transform lower"),
    REVERSE("transform reverse"),
    COUNT("transform count"),
    FILTER("filter -p E"),
    FREQUENCY("frequency");

    private static final Pattern ENDS = Pattern.compile("^\\P{L}+|\\P{L}+$");

    private final String command;

    Job(String command) {
        this.command = command;
    }

    Run with(String... options) {
        return with(List.of(options));
    }

    Run with(List<String> options) {
        return Calls.textool(
                Stream.concat(Stream.of(command.split(" ")), options.stream()).toList());
    }

    String resultOf(String text) {
        return switch (this) {
            case UPPER -> text.toUpperCase(Locale.ROOT);
            case LOWER -> text.toLowerCase(Locale.ROOT);
            case REVERSE -> new StringBuilder(text).reverse().toString();
            case COUNT -> words(text).count() + "\n";
            case FILTER -> linesWith("E", false, text);
            case FREQUENCY -> frequencies(text);
        };
    }

    static String linesWith(String pattern, boolean caseSensitive, String text) {
        int flags = caseSensitive ? 0 : Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE;
        return Stream.of(text.split("(?<=\n)"))
                .filter(line -> !line.isEmpty())
                .filter(Pattern.compile(Pattern.quote(pattern), flags).asPredicate())
                .map(line -> line.endsWith("\n") ? line : line + "\n")
                .collect(joining());
    }

    private static Stream<String> words(String text) {
        return Stream.of(text.split("[ \t\r\n]+")).filter(word -> !word.isEmpty());
    }

    private static String frequencies(String text) {
        Map<String, Long> byWord = words(text)
                .map(word -> ENDS.matcher(word).replaceAll("").toLowerCase(Locale.ROOT))
                .filter(word -> !word.isEmpty())
                .collect(groupingBy(word -> word, TreeMap::new, counting()));
        return byWord.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .map(entry -> entry.getKey() + ": " + entry.getValue() + "\n")
                .collect(joining());
    }
}
