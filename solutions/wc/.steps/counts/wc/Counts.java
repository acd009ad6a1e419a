package wc;

import java.io.IOException;
import java.io.InputStream;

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
}
