package kata.harness;

import java.util.List;
import kata.engine.run.Invocation;

/** The program under test, seen from outside as a shell user sees it. */
public final class Tool {
    private final String lab;

    private Tool(String lab) {
        this.lab = lab;
    }

    /** The program of that lab: the learner's, a reference or a submission, depending on who runs the test. */
    public static Tool of(String lab) {
        return new Tool(lab);
    }

    public Run run(String... args) {
        return run(List.of(args));
    }

    public Run run(List<String> args) {
        return new Run(lab, Invocation.of(args));
    }
}
