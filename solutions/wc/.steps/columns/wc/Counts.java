package wc;

import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;

/** What was counted in an input. */
record Counts(long lines, long words, long bytes) {
    static Counts of(InputStream in) throws IOException {
        long lines = 0;
        long words = 0;
        long bytes = 0;
        boolean inWord = false;
        for (byte b : in.readAllBytes()) {
            bytes++;
            if (b == '\n') {
                lines++;
            }
            boolean separator = isSeparator(b);
            if (!separator && !inWord) {
                words++;
            }
            inWord = !separator;
        }
        return new Counts(lines, words, bytes);
    }

    private static boolean isSeparator(byte b) {
        return b == ' ' || (b >= '\t' && b <= '\r');
    }

    String row(Set<Column> columns) {
        StringJoiner row = new StringJoiner(" ");
        for (Column column : columns) {
            row.add(String.format(Locale.ROOT, "%7d", get(column)));
        }
        return row.toString();
    }

    private long get(Column column) {
        return switch (column) {
            case LINES -> lines;
            case WORDS -> words;
            case BYTES -> bytes;
        };
    }
}
