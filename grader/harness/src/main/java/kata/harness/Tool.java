package kata.harness;

import java.util.List;
import kata.engine.os.NotOnThisPlatform;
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

    /**
     * Skips the check that calls it where the system lacks something that kata cannot tell from the run itself.
     *
     * @param available the result of trying it, not of asking for the system's name
     * @param what completes "it needs ..."
     */
    public void needs(boolean available, String what) {
        if (!available) {
            throw new NotOnThisPlatform("it needs " + what);
        }
    }

    public Run run(String... args) {
        return run(List.of(args));
    }

    public Run run(List<String> args) {
        return new Run(lab, Invocation.of(args));
    }
}
