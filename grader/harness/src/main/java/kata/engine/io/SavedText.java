package kata.engine.io;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Path;

/** Reads text as editors really save it: UTF-8 or UTF-16, with or without a byte-order mark, or windows-1252. */
public final class SavedText {
    private SavedText() {}

    /** The file's text, with every kind of line end turned into {@code \n}. */
    public static String read(Path file) {
        return decode(Folders.read(file));
    }

    public static String decode(byte[] bytes) {
        String text = new String(bytes, charsetOf(bytes));
        return (text.startsWith("\uFEFF") ? text.substring(1) : text)
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }

    public static Charset charsetOf(byte[] bytes) {
        if (startsWith(bytes, 0xff, 0xfe) || zerosAt(bytes, 1)) {
            return UTF_16LE;
        }
        if (startsWith(bytes, 0xfe, 0xff) || zerosAt(bytes, 0)) {
            return UTF_16BE;
        }
        try {
            UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
            return UTF_8;
        } catch (CharacterCodingException e) {
            return startsWith(bytes, 0xef, 0xbb) ? UTF_8 : Charset.forName("windows-1252");
        }
    }

    private static boolean startsWith(byte[] bytes, int first, int second) {
        return bytes.length >= 2 && (bytes[0] & 0xff) == first && (bytes[1] & 0xff) == second;
    }

    /** UTF-16 without a mark shows itself by the zero half of each ASCII character. */
    private static boolean zerosAt(byte[] bytes, int parity) {
        int zeros = 0;
        for (int i = parity; i < bytes.length; i += 2) {
            zeros += bytes[i] == 0 ? 1 : 0;
        }
        return zeros > bytes.length / 4 && !startsWith(bytes, 0xfe, 0xff);
    }
}
