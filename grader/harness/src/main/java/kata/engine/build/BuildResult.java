package kata.engine.build;

import java.util.List;
import kata.engine.run.Program;

/** What became of the attempt to turn sources into one lab's program. */
public sealed interface BuildResult {
    record Ready(Program program) implements BuildResult {}

    /** There is only the untouched skeleton. */
    record NotStarted() implements BuildResult {}

    /** No one class can be the lab's main class. */
    record Missing(String message) implements BuildResult {}

    record Broken(List<CompileError> errors) implements BuildResult {}
}
