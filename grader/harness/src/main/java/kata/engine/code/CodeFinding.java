package kata.engine.code;

/**
 * A place in a program that deserves a second look.
 *
 * @param detail the name or text concerned, as each kind says
 */
public record CodeFinding(FindingKind kind, CodeFile file, int number, String detail) {
    public enum FindingKind {
        /** Strings are compared with == or !=. The detail is the literal on one side. */
        STRING_IDENTITY,
        /** The new value that a method returns is dropped. The detail is the method. */
        DROPPED_RESULT,
        /** A semicolon is the whole body of an if or a loop. The detail is the keyword. */
        EMPTY_BODY,
        /** A case of a switch runs on into the next. */
        FALL_THROUGH,
        /** A condition assigns true or false. */
        ASSIGNING_CONDITION,
        /** A local variable that is never read has a field's name, which is the detail. */
        HIDDEN_FIELD,
        /** A loop's condition reads input and does not keep it. The detail is the method. */
        READ_AND_DROPPED,
        /** split is given a pattern that was meant as plain text, which is the detail. */
        SPLIT_AT_PATTERN,
        /** A literal starts with a long dash. The detail is its plain form. */
        PASTED_LITERAL,
        /** A variable of the environment is asked for by the name that is the detail. */
        ASKS_ENVIRONMENT,
        /** A system property is asked for by the name that is the detail. */
        ASKS_PROPERTY,
        /** A loop over the arguments starts at 1, and nothing looks at the first. */
        SKIPS_FIRST_ARGUMENT,
        /** A loop over the arguments works on the first in every turn. The detail is its variable. */
        IGNORES_LOOP_VARIABLE,
        /** A separator in single quotes is added to a number. */
        ADDS_CHAR,
        /** The arguments are tested for null, and never for their number. */
        ARGUMENTS_NULL,
        /** The result of indexOf is tested with > 0. */
        MISSES_INDEX_ZERO,
        /** An assignment that only looks as if it counts. The detail is the variable. */
        NEVER_COUNTS,
        /** A stream is opened into the variable that is the detail, or into none, and never closed. */
        LEFT_OPEN,
        /** A catch block is empty. The detail is the exception. */
        SWALLOWED,
        /** Bytes and text are converted without a charset. The detail is the call. */
        DEFAULT_CHARSET,
        /** The detail is the method. */
        LONG_METHOD
    }

    public CodeLine line() {
        return file.line(number).orElseGet(() -> new CodeLine(file.path(), number, ""));
    }
}
