package kata.app.cli.options;

import kata.app.learner.LearnerSession;
import kata.engine.course.Lab;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Parameters;

/** The lab that a learner names, or else the one at hand. */
public final class LabArgument {
    @Parameters(
            arity = "0..1",
            paramLabel = "LAB",
            description = "Default: the lab that you are working on.",
            completionCandidates = LabNames.class)
    private @Nullable String name;

    public Lab in(LearnerSession session) {
        return name == null ? session.labAtHand() : session.workspace().course().lab(name);
    }
}
