package kata.engine.expect;

import java.util.List;
import java.util.stream.Stream;
import kata.engine.code.CodeLine;
import kata.engine.explain.CrashCauses;
import kata.engine.explain.RefusalCauses;
import kata.engine.explain.StackTrace;
import kata.engine.run.CompletedRun;

/**
 * How a run differs from what was expected.
 *
 * @param rows the difference, ready to show
 * @param cause the known mistake that it looks like; empty if none
 */
public record Mismatch(List<ScreenRow> rows, String cause) {
    /** A labelled line of a failure screen. Without a label, the text is a sentence or continues the row above. */
    public record ScreenRow(String label, String text) {
        /** Shows a line of the learner's own code. */
        public static ScreenRow of(String label, CodeLine line) {
            return new ScreenRow(label, line.place() + ":  " + line.text());
        }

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

    /** For a call that should succeed: a refusal of it explains all that then differs. */
    public Mismatch ofValidCall(CompletedRun run) {
        String refusal = RefusalCauses.ofValidCall(run);
        return StackTrace.of(run)
                .map(crash -> because(CrashCauses.ofValidCall(crash)))
                .orElse(refusal.isEmpty() ? this : because(refusal));
    }

    public Mismatch plus(ScreenRow row) {
        return new Mismatch(Stream.concat(rows.stream(), Stream.of(row)).toList(), cause);
    }

    Mismatch after(String sentence) {
        return new Mismatch(
                Stream.concat(Stream.of(ScreenRow.sentence(sentence)), rows.stream())
                        .toList(),
                cause);
    }
}
