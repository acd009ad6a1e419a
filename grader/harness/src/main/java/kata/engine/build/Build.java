package kata.engine.build;

import java.util.List;
import kata.engine.run.Program;

/** What became of the attempt to turn sources into one lab's program. */
public sealed interface Build {
    /** @param mainFile the source of its main class; empty for an executable */
    record Ready(Program program, String mainFile) implements Build {}

    /** There is only the untouched skeleton. */
    record NotStarted() implements Build {}

    /** No one class can be the lab's main class. */
    record Missing(String message) implements Build {}

    record Broken(List<CompileError> errors) implements Build {}
}
