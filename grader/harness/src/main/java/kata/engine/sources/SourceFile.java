package kata.engine.sources;

import java.util.Arrays;
import kata.engine.io.Printable;

/**
 * A decoded Java source, with the path that messages call it by.
 *
 * @param guessed whether some of its bytes were not Unicode
 */
public record SourceFile(String path, String text, boolean guessed) {
    public SourceFile(String path, String text) {
        this(path, text, false);
    }

    /** Its path, safe to print. */
    public String shown() {
        return Printable.line(path, 200);
    }

    /** The name of the file without what editors, browsers and download pages add: {@code Head (1).java.txt}. */
    public String stem() {
        return path.substring(path.lastIndexOf('/') + 1).replaceFirst("(?s)[-. (].*", "");
    }

    /** Whether two files differ at most in layout, which an editor may change by itself. */
    public boolean sameCodeAs(SourceFile other) {
        int here = skipBlanks(text, 0);
        int there = skipBlanks(other.text, 0);
        while (here < text.length() && there < other.text.length() && text.charAt(here) == other.text.charAt(there)) {
            here = skipBlanks(text, here + 1);
            there = skipBlanks(other.text, there + 1);
        }
        return here == text.length() && there == other.text.length();
    }

    private static int skipBlanks(String text, int from) {
        int next = from;
        while (next < text.length() && Character.isWhitespace(text.charAt(next))) {
            next++;
        }
        return next;
    }

    /** How many leading folders two files share. */
    public int nearness(SourceFile other) {
        String[] steps = path.split("/");
        int mismatch = Arrays.mismatch(steps, other.path.split("/"));
        return mismatch < 0 ? steps.length - 1 : mismatch;
    }
}
