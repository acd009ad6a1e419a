package textool;

import java.util.Locale;

/** Picks the lines that contain a text. */
final class LineFilter {
    private final String wanted;
    private final boolean caseSensitive;

    LineFilter(String pattern, boolean caseSensitive) {
        this.caseSensitive = caseSensitive;
        this.wanted = fold(pattern);
    }

    String matchingLines(String text) {
        StringBuilder kept = new StringBuilder();
        // String.lines would also end a line at \r. The -1 keeps empty lines at the end.
        String body = text.endsWith("\n") ? text.substring(0, text.length() - 1) : text;
        for (String line : body.split("\n", -1)) {
            if (fold(line).contains(wanted)) {
                kept.append(line).append('\n');
            }
        }
        return kept.toString();
    }

    private String fold(String text) {
        return caseSensitive ? text : text.toLowerCase(Locale.ROOT);
    }
}
