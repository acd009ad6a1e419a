package kata.engine.io;

import java.util.HexFormat;
import java.util.Locale;
import java.util.regex.Pattern;
import kata.harness.data.Text;

/** Turns bytes and untrusted text into characters that are safe to print and hide nothing. */
public final class Printable {
    public static final int WIDTH = 64;

    private static final Pattern PLAIN_WORD = Pattern.compile("[\\p{L}\\p{N}_@%+=:,./-]+");

    private Printable() {}

    /** A byte as Java would spell it. A space is spelled out where it would go unseen: at either end of a line. */
    public static String at(byte[] bytes, int index) {
        boolean edge = index == 0 || index == bytes.length - 1 || bytes[index + 1] == '\n' || bytes[index + 1] == '\r';
        return bytes[index] == ' ' && !edge ? " " : spelled(bytes[index]);
    }

    public static String spelled(byte value) {
        return switch (value) {
            case '\n' -> "\\n";
            case '\r' -> "\\r";
            case '\t' -> "\\t";
            case ' ' -> "\\s";
            case '\\' -> "\\\\";
            default ->
                value > ' ' && value < 0x7f
                        ? String.valueOf((char) value)
                        : "\\x" + HexFormat.of().toHexDigits(value);
        };
    }

    /** The start of a text on one line, with its size if that is not all of it. */
    public static String text(Text text) {
        if (text.isEmpty()) {
            return "(nothing)";
        }
        byte[] bytes = text.firstBytes(WIDTH + 1).bytes();
        StringBuilder shown = new StringBuilder();
        int next = 0;
        while (next < bytes.length && shown.length() < WIDTH) {
            shown.append(at(bytes, next++));
        }
        return next == text.size() ? shown.toString() : shown + "... (" + size(text.size()) + ")";
    }

    public static String size(long bytes) {
        if (bytes == Long.MAX_VALUE) {
            return "endless";
        }
        if (bytes >= 10L << 20) {
            return bytes >= 10L << 30 ? (bytes >> 30) + " GB" : (bytes >> 20) + " MB";
        }
        return bytes == 1 ? "1 byte" : String.format(Locale.ROOT, "%,d bytes", bytes);
    }

    /** One line of text with every control character spelled out, so that it cannot drive a terminal. */
    public static String line(String text) {
        StringBuilder shown = new StringBuilder();
        text.codePoints().forEach(point -> {
            if (!isHidden(point)) {
                shown.appendCodePoint(point);
            } else if (point < 0x80) {
                shown.append(spelled((byte) point));
            } else {
                shown.append(String.format(Locale.ROOT, "\\u%04x", point));
            }
        });
        return shown.toString();
    }

    public static String line(String text, int longest) {
        return text.codePointCount(0, text.length()) <= longest
                ? line(text)
                : line(text.substring(0, text.offsetByCodePoints(0, longest))) + "...";
    }

    private static boolean isHidden(int point) {
        return switch (Character.getType(point)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR,
                    Character.SURROGATE -> true;
            default -> (point & 0xfffe) == 0xfffe;
        };
    }

    /** A word as one would type it into a shell. */
    public static String word(String word) {
        if (PLAIN_WORD.matcher(word).matches()) {
            return word;
        }
        if (word.codePoints().anyMatch(Printable::isHidden)) {
            return "$'" + line(word.replace("\\", "\\\\").replace("'", "\\'")) + "'";
        }
        return "'" + word.replace("'", "'\\''") + "'";
    }
}
