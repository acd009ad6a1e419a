package kata.app.cli.learner;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import kata.app.cli.options.CourseLocator;
import kata.app.cli.options.ExitStatus;
import kata.app.cli.options.LabNames;
import kata.app.console.Console;
import kata.app.learner.LearnerSession;
import kata.app.learner.Reset;
import kata.engine.course.Lab;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "reset", description = "Start a lab over. Your code is kept as a backup.")
public final class ResetCommand implements Callable<Integer> {
    @Parameters(paramLabel = "LAB", completionCandidates = LabNames.class)
    private String name = "";

    @Option(names = "--yes", description = "Do not ask first.")
    private boolean yes;

    @Override
    public Integer call() {
        LearnerSession session = new LearnerSession(CourseLocator.workspace());
        Lab lab = session.workspace().course().lab(name);
        if (!yes
                && !Console.confirm("Replace " + Console.shown(lab.sources())
                        + " with the skeleton? Your code is kept as a backup.")) {
            Console.print("Nothing was changed.");
            return ExitStatus.DONE;
        }
        Optional<Path> backup = Reset.toSkeleton(session, lab);
        Console.print(lab.id() + " is back at its skeleton."
                + backup.map(place -> " Your code is in " + Console.shown(place))
                        .orElse(""));
        return ExitStatus.DONE;
    }
}
