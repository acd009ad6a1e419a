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
        for (String line : text.lines().toList()) {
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
