package kata.engine.sources;

import java.util.Arrays;

/** A decoded Java source, with the path that messages call it by. */
public record SourceFile(String path, String text) {
    /** The name of the file without what editors, browsers and download pages add: {@code Head (1).java.txt}. */
    public String stem() {
        return path.substring(path.lastIndexOf('/') + 1).replaceFirst("(?s)[-. (].*", "");
    }

    /** Whether two files differ at most in layout, which an editor may change by itself. */
    public boolean sameCodeAs(SourceFile other) {
        return text.replaceAll("\\s+", "").equals(other.text.replaceAll("\\s+", ""));
    }

    /** How many leading folders two files share. */
    public int nearness(SourceFile other) {
        int mismatch = Arrays.mismatch(path.split("/"), other.path.split("/"));
        return mismatch < 0 ? Integer.MAX_VALUE : mismatch;
    }
}
