package kata.engine.expect;

import java.util.List;
import java.util.stream.Stream;

/**
 * How a run differs from what was expected.
 *
 * @param rows the difference, ready to show
 * @param cause the known mistake that it looks like; empty if none
 */
public record Mismatch(List<ScreenRow> rows, String cause) {
    /** A labelled line of a failure screen. Without a label, the text is a sentence or continues the row above. */
    public record ScreenRow(String label, String text) {
        public static ScreenRow sentence(String text) {
            return new ScreenRow("", text);
        }
    }

    public static Mismatch of(String sentence, String cause) {
        return new Mismatch(List.of(ScreenRow.sentence(sentence)), cause);
    }

    public Mismatch because(String betterCause) {
        return new Mismatch(rows, betterCause);
    }

    Mismatch after(String sentence) {
        return new Mismatch(
                Stream.concat(Stream.of(ScreenRow.sentence(sentence)), rows.stream())
                        .toList(),
                cause);
    }
}
