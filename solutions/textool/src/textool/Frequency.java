package textool;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.StringTokenizer;

/** How often each word occurs. Each chunk gets a table of its own, so that no two threads share one. */
final class Frequency implements Operation<Map<String, Long>> {
    private static final Comparator<Map.Entry<String, Long>> COMMONEST_FIRST =
            Map.Entry.<String, Long>comparingByValue().reversed().thenComparing(Map.Entry.comparingByKey());

    private final Map<String, Long> totals = new HashMap<>();

    @Override
    public Map<String, Long> process(String chunk) {
        Map<String, Long> counts = new HashMap<>();
        StringTokenizer words = new StringTokenizer(chunk);
        while (words.hasMoreTokens()) {
            String word = trimToLetters(words.nextToken()).toLowerCase(Locale.ROOT);
            if (!word.isEmpty()) {
                counts.merge(word, 1L, Long::sum);
            }
        }
        return counts;
    }

    private static String trimToLetters(String word) {
        int start = 0;
        int end = word.length();
        while (start < end && !Character.isLetter(word.codePointAt(start))) {
            start = word.offsetByCodePoints(start, 1);
        }
        while (start < end && !Character.isLetter(word.codePointBefore(end))) {
            end = word.offsetByCodePoints(end, -1);
        }
        return word.substring(start, end);
    }

    @Override
    public String collect(Map<String, Long> counts) {
        counts.forEach((word, count) -> totals.merge(word, count, Long::sum));
        return "";
    }

    @Override
    public String finish() {
        return totals.entrySet().stream()
                .sorted(COMMONEST_FIRST)
                .map(entry -> entry.getKey() + ": " + entry.getValue() + "\n")
                .collect(joining());
    }
}
