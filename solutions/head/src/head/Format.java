package head;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Optional;

/** A way to store characters as bytes, with the letter that names it. */
enum Format {
    UTF_16LE("l", "UTF-16LE", "\ufeff"),
    UTF_16BE("b", "UTF-16BE", "\ufeff"),
    UTF_8("8", "UTF-8", ""),
    ANSI("a", "windows-1252", ""),
    OEM("o", "IBM437", "");

    private final String letter;
    private final String charsetName;
    private final String mark;

    Format(String letter, String charsetName, String mark) {
        this.letter = letter;
        this.charsetName = charsetName;
        this.mark = mark;
    }

    static Optional<Format> named(String letter) {
        for (Format format : values()) {
            if (format.letter.equalsIgnoreCase(letter)) {
                return Optional.of(format);
            }
        }
        return Optional.empty();
    }

    /** Takes a UTF-16 byte-order mark off the start of a buffered stream, or leaves the stream as it was. */
    static Optional<Format> readMark(InputStream in) throws IOException {
        in.mark(2);
        // The second byte is asked for only when it matters: on a pipe, it may never come.
        int first = in.read();
        if (first == 0xff && in.read() == 0xfe) {
            return Optional.of(UTF_16LE);
        }
        if (first == 0xfe && in.read() == 0xff) {
            return Optional.of(UTF_16BE);
        }
        in.reset();
        return Optional.empty();
    }

    Charset charset() {
        return Charset.forName(charsetName);
    }

    /** What output in this format starts with. */
    String mark() {
        return mark;
    }
}
