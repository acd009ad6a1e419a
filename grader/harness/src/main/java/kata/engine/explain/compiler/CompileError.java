package kata.engine.explain.compiler;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Objects;

/**
 * One error from the compiler. All of its text is safe to print.
 *
 * @param line counted from 1; 0 where the error has no place
 * @param excerpt the line of source, and under it a caret
 * @param cause the likely cause; empty if none is known
 * @param mended the line as it should be; empty unless that is certain
 */
public record CompileError(String file, int line, String message, String excerpt, String cause, String mended) {
    /** The last two are absent from what the first release stored. */
    public CompileError {
        cause = Objects.requireNonNullElse(cause, "");
        mended = Objects.requireNonNullElse(mended, "");
    }

    public CompileError(String file, int line, String message, String excerpt) {
        this(file, line, message, excerpt, "", "");
    }

    @Override
    public String toString() {
        return file + (line > 0 ? ":" + line : "") + ": " + message + (excerpt.isEmpty() ? "" : "\n" + excerpt)
                + (cause.isEmpty() ? "" : "\n" + "Likely cause: " + cause)
                + (mended.isEmpty() ? "" : "\n    " + mended);
    }

    public static String join(List<CompileError> errors) {
        return errors.stream().map(CompileError::toString).collect(joining("\n"));
    }
}
