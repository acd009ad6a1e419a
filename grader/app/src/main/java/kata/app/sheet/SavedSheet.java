package kata.app.sheet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import kata.engine.io.KataException;
import kata.engine.io.Printable;
import kata.engine.io.SavedText;

/**
 * The text of a sheet's file. Unlike {@link SavedText#read} it keeps line ends, since cells may hold them.
 *
 * @param what how a sentence about it starts: "The roster FILE"
 * @param marked whether a spreadsheet needs a byte-order mark to open it again as UTF-8
 * @param guessed whether the encoding is a guess
 */
public record SavedSheet(String what, String text, boolean marked, boolean guessed) {
    public static final int MOST_BYTES = 10 << 20;
    static final String SAVE_AS_CSV = "Save the sheet as \"CSV UTF-8\" and pass that file.";
    private static final char UNREADABLE = 0xfffd;
    private static final String MARK = "\uFEFF";

    public static SavedSheet read(Path file) {
        return read("roster", file);
    }

    public static SavedSheet read(String kind, Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return of("The " + kind + " " + Printable.line(file.toString()), in.readNBytes(MOST_BYTES + 1));
        } catch (IOException e) {
            throw KataException.cannot("read the " + kind, file, e);
        }
    }

    public static SavedSheet of(String what, byte[] bytes) {
        String start = new String(bytes, 0, Math.min(4, bytes.length), ISO_8859_1);
        if (start.equals("PK\3\4") || start.equals("\u00d0\u00cf\21\u00e0")) {
            throw fault(what, "is a workbook (.xlsx, .xls, .ods) or a zip, not a CSV file. " + SAVE_AS_CSV);
        }
        if (bytes.length > MOST_BYTES) {
            throw fault(what, "is larger than " + Printable.size(MOST_BYTES) + ". Pass a sheet of this class alone.");
        }
        Charset charset = charsetOf(bytes);
        String text = new String(bytes, charset);
        if (start.equals("%PDF") || text.indexOf('\0') >= 0) {
            throw fault(what, "is not text in UTF-8, UTF-16 or windows-1252. " + SAVE_AS_CSV);
        }
        return new SavedSheet(
                what,
                // Control-Z ends a file that went through DOS tools.
                text.replaceFirst("^" + MARK + "+", "").replaceFirst("\\x1a\\z", ""),
                text.startsWith(MARK) || !charset.equals(UTF_8),
                !charset.name().startsWith("UTF"));
    }

    /** One stray byte in UTF-8 should spoil one name, not every name with an accent. */
    private static Charset charsetOf(byte[] bytes) {
        Charset charset = SavedText.charsetOf(bytes);
        if (charset.name().startsWith("UTF")) {
            return charset;
        }
        int lead = new String(bytes, UTF_8)
                .chars()
                .filter(c -> c > 0x7f)
                .map(c -> c == UNREADABLE ? -1 : 1)
                .sum();
        return lead > 0 ? UTF_8 : charset;
    }

    public boolean damaged() {
        return text.indexOf(UNREADABLE) >= 0;
    }

    String lineEnd() {
        int first = text.indexOf('\n');
        return first > 0 && text.charAt(first - 1) == '\r' ? "\r\n" : "\n";
    }

    /** Always UTF-8, which Canvas and Moodle expect. */
    byte[] encode(String filled) {
        return (marked ? MARK + filled : filled).getBytes(UTF_8);
    }

    /**
     * A refusal that names the file.
     *
     * @param problem completes the sentence, and names the next step */
    public KataException fault(String problem) {
        return fault(what, problem);
    }

    private static KataException fault(String what, String problem) {
        return new KataException(what + " " + problem);
    }
}
