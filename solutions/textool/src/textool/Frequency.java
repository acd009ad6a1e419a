package textool;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringTokenizer;

/** How often each word occurs. */
final class Frequency {
    private static final Comparator<Map.Entry<String, Long>> COMMONEST_FIRST =
            Map.Entry.<String, Long>comparingByValue().reversed().thenComparing(Map.Entry.comparingByKey());

    private final Map<String, Long> counts = new HashMap<>();

    static Frequency of(String text) {
        Frequency frequency = new Frequency();
        StringTokenizer words = new StringTokenizer(text);
        while (words.hasMoreTokens()) {
            String word = trimToLetters(words.nextToken()).toLowerCase(Locale.ROOT);
            if (!word.isEmpty()) {
                frequency.counts.merge(word, 1L, Long::sum);
            }
        }
        return frequency;
    }

    /** It steps by code points, as one char can be half a letter. */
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

    void add(Frequency other) {
        other.counts.forEach((word, count) -> counts.merge(word, count, Long::sum));
    }

    String report() {
        List<Map.Entry<String, Long>> entries = new ArrayList<>(counts.entrySet());
        entries.sort(COMMONEST_FIRST);
        StringBuilder report = new StringBuilder();
        for (Map.Entry<String, Long> entry : entries) {
            report.append(entry.getKey() + ": " + entry.getValue() + "\n");
        }
        return report.toString();
    }
}
