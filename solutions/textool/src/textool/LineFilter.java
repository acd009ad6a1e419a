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

    String matchingLines(String chunk) {
        StringBuilder kept = new StringBuilder();
        int start = 0;
        // String.lines would also end a line at \r.
        while (start < chunk.length()) {
            int newline = chunk.indexOf('\n', start);
            String line = chunk.substring(start, newline == -1 ? chunk.length() : newline);
            if (fold(line).contains(wanted)) {
                kept.append(line).append('\n');
            }
            start += line.length() + 1;
        }
        return kept.toString();
    }

    private String fold(String text) {
        return caseSensitive ? text : text.toLowerCase(Locale.ROOT);
    }
}
