package kata.engine.build;

import java.util.List;
import kata.engine.run.Program;

/** What became of the attempt to turn sources into one lab's program. */
public sealed interface Build {
    record Ready(Program program) implements Build {}

    /** There is only the untouched skeleton. */
    record NotStarted() implements Build {}

    /** No one class can be the lab's main class. */
    record Missing(String message) implements Build {}

    record Broken(List<CompileError> errors) implements Build {}
}
