package minigrep;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

/**
 * Some whole lines, each ending in {@code \n}. The string has one char for each byte, as ISO 8859-1 reads them. So no
 * byte is ever changed, and {@link String#indexOf}, which compares many bytes in one step, can do the searching.
 */
record Block(String raw) {
    int size() {
        return raw.length();
    }

    int startOfLine(int position) {
        return raw.lastIndexOf('\n', position - 1) + 1;
    }

    /** The position just after the line's {@code \n}. */
    int endOfLine(int position) {
        return raw.indexOf('\n', position) + 1;
    }

    /** The line that starts there, as real characters and without its {@code \n}. */
    String decodedLine(int start) {
        return new String(raw.substring(start, endOfLine(start) - 1).getBytes(ISO_8859_1), UTF_8);
    }
}
