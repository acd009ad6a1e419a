package minigrep;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

/** Looks for the query's bytes in a whole block at once, and only then for the line around them. */
final class ByteMatcher implements Matcher {
    private static final byte[] LOWER_CASE = lowerCaseTable();

    private final boolean ignoreCase;
    private final String needle;

    /** Case can be ignored only for the letters A to Z. */
    ByteMatcher(String query, boolean ignoreCase) {
        this.ignoreCase = ignoreCase;
        this.needle = comparable(new String(query.getBytes(UTF_8), ISO_8859_1));
    }

    @Override
    public Scan scan(Block block) {
        String haystack = comparable(block.raw());
        return lineStart -> {
            int found = haystack.indexOf(needle, lineStart);
            return found == -1 ? block.size() : block.startOfLine(found);
        };
    }

    private String comparable(String raw) {
        return ignoreCase ? lowerCase(raw) : raw;
    }

    /** String.toLowerCase would also change bytes that are parts of longer characters. */
    private static String lowerCase(String raw) {
        byte[] bytes = raw.getBytes(ISO_8859_1);
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = LOWER_CASE[bytes[i] & 0xff];
        }
        return new String(bytes, ISO_8859_1);
    }

    private static byte[] lowerCaseTable() {
        byte[] table = new byte[256];
        for (int b = 0; b < table.length; b++) {
            table[b] = (byte) (b >= 'A' && b <= 'Z' ? Character.toLowerCase(b) : b);
        }
        return table;
    }
}
