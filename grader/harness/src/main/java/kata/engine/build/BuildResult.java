package kata.engine.build;

import java.util.List;
import kata.engine.explain.compiler.CompileError;
import kata.engine.io.KataException;
import kata.engine.run.Program;

/** What became of the attempt to turn sources into one lab's program. */
public sealed interface BuildResult {
    record Ready(Program program) implements BuildResult {}

    /** There is only the untouched skeleton. */
    record NotStarted() implements BuildResult {}

    /** No one class can be the lab's main class. */
    record Missing(String message) implements BuildResult {}

    record Broken(List<CompileError> errors) implements BuildResult {}

    /**
     * The program, or a refusal that says why there is none.
     *
     * @param who how the refusal names the code, such as "The reference" */
    default Program require(String who) {
        if (this instanceof Ready ready) {
            return ready.program();
        }
        String reason = this instanceof Broken broken
                ? CompileError.join(broken.errors())
                : this instanceof Missing missing ? missing.message() : "It is still the skeleton.";
        throw new KataException(who + " cannot be built:\n" + reason);
    }
}
