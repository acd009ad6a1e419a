package wc;

import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;

/** What was counted in an input. */
record Counts(long lines, long words, long characters, long bytes) {
    static Counts of(InputStream in) throws IOException {
        long lines = 0;
        long words = 0;
        long characters = 0;
        long bytes = 0;
        // Outside both loops, because a word may span two blocks.
        boolean inWord = false;
        byte[] block = new byte[65536];
        for (int length = in.read(block); length != -1; length = in.read(block)) {
            for (int i = 0; i < length; i++) {
                byte b = block[i];
                bytes++;
                if (b == '\n') {
                    lines++;
                }
                boolean separator = isSeparator(b);
                if (!separator && !inWord) {
                    words++;
                }
                inWord = !separator;
                // In UTF-8, every byte of a character but its first has the bits 10xxxxxx.
                if ((b & 0xc0) != 0x80) {
                    characters++;
                }
            }
        }
        return new Counts(lines, words, characters, bytes);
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
            case CHARACTERS -> characters;
            case BYTES -> bytes;
        };
    }
}
