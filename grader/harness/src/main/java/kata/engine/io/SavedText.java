package kata.engine.io;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.file.Path;
import java.util.Arrays;

/** Reads text as editors really save it: UTF-8 or UTF-16, with or without a byte-order mark, or windows-1252. */
public final class SavedText {
    private static final Charset WESTERN = Charset.forName("windows-1252");

    private SavedText() {}

    /** The file's text, with every kind of line end turned into {@code \n}. */
    public static String read(Path file) {
        return decode(Folders.read(file));
    }

    public static String decode(byte[] bytes) {
        Charset charset = charsetOf(bytes);
        String text = isUtf16(charset) ? new String(bytes, charset) : utf8WithStrayBytes(bytes);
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
            return startsWith(bytes, 0xef, 0xbb) ? UTF_8 : WESTERN;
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

    /** Whether some bytes are not Unicode, so that what they stand for is a guess. */
    public static boolean isGuessed(byte[] bytes) {
        return !isUtf16(charsetOf(bytes)) && !Arrays.equals(new String(bytes, UTF_8).getBytes(UTF_8), bytes);
    }

    private static boolean isUtf16(Charset charset) {
        return charset.equals(UTF_16LE) || charset.equals(UTF_16BE);
    }

    /** Each byte that is not UTF-8 is read as windows-1252, so that one such byte spoils no other letter. */
    private static String utf8WithStrayBytes(byte[] bytes) {
        CharsetDecoder decoder = UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        while (decoder.decode(in, out, true).isError()) {
            out.put(new String(new byte[] {in.get()}, WESTERN));
        }
        return out.flip().toString();
    }
}
