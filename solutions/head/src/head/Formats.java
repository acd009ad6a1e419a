package head;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Map;

/** Decides how each input is decoded, and how the output is encoded. A format that nothing has decided is null. */
final class Formats {
    private static final Map<String, String> NAMES =
            Map.of("l", "UTF-16LE", "b", "UTF-16BE", "8", "UTF-8", "a", "windows-1252", "o", "IBM437");

    private Charset input = fromVariable("TK_STDIO_DEFAULT_INPUT_FORMAT");
    private Charset output = fromVariable("TK_STDIO_DEFAULT_OUTPUT_FORMAT");
    private boolean printed = false;

    /** Lets the letters of one -U overrule what came before. */
    void choose(String letters) {
        boolean forOutput = false;
        for (String letter : letters.toLowerCase(Locale.ROOT).split("")) {
            if (letter.equals("c") || letter.equals("p")) {
                forOutput = letter.equals("p");
                letter = "l"; // until a format letter follows
            }
            if (forOutput) {
                output = named(letter, "-U" + letters);
            } else {
                input = named(letter, "-U" + letters);
            }
        }
    }

    private static Charset fromVariable(String name) {
        String letter = System.getenv().getOrDefault(name, "");
        return letter.isEmpty() ? null : named(letter.toLowerCase(Locale.ROOT), name);
    }

    private static Charset named(String letter, String source) {
        if (!NAMES.containsKey(letter)) {
            Options.refuse("unknown format in " + source);
        }
        return Charset.forName(NAMES.get(letter));
    }

    /** The buffer allows a look at the first bytes, with mark and reset. */
    static InputStream buffered(InputStream source) {
        return new BufferedInputStream(new FilterInputStream(source) {
            @Override
            public int available() {
                // The buffer asks this between reads, and files in /proc fail if they are asked.
                return 0;
            }
        });
    }

    /** Returns a reader for a buffered input, or null if it is to be copied as bytes. */
    Reader readerFor(InputStream in) throws IOException {
        Charset format = readMark(in);
        if (!printed && output == null) {
            output = format; // The first input decides.
        }
        if (format == null && output == null) {
            return null;
        }
        return new InputStreamReader(in, format == null ? UTF_8 : format);
    }

    /** Takes a byte-order mark off the input and returns its format. Without one, the chosen format holds. */
    private Charset readMark(InputStream in) throws IOException {
        in.mark(2);
        // The second byte is asked for only when it matters: on a pipe, it may never come.
        int first = in.read();
        if (first == 0xff && in.read() == 0xfe) {
            return UTF_16LE;
        }
        if (first == 0xfe && in.read() == 0xff) {
            return UTF_16BE;
        }
        in.reset();
        return input;
    }

    void print(String text) {
        boolean needsMark = !printed && (UTF_16LE.equals(output) || UTF_16BE.equals(output));
        byte[] bytes = (needsMark ? "\ufeff" + text : text).getBytes(output == null ? UTF_8 : output);
        Output.write(bytes, bytes.length);
        printed = true;
    }
}
