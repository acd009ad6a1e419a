package kata.engine.build;

import static java.util.stream.Collectors.joining;

import java.util.List;

/**
 * One error from the compiler. All of its text is safe to print.
 *
 * @param line counted from 1; 0 where the error has no place
 * @param excerpt the line of source, and under it a caret
 */
public record CompileError(String file, int line, String message, String excerpt) {
    @Override
    public String toString() {
        return file + (line > 0 ? ":" + line : "") + ": " + message + (excerpt.isEmpty() ? "" : "\n" + excerpt);
    }

    public static String join(List<CompileError> errors) {
        return errors.stream().map(CompileError::toString).collect(joining("\n"));
    }
}
