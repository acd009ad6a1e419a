package kata.app.cli.learner;

import java.io.IOException;
import java.util.concurrent.Callable;
import kata.app.cli.options.CourseLocator;
import kata.app.cli.options.ExitStatus;
import kata.app.cli.options.LabArgument;
import kata.app.learner.LearnerSession;
import kata.app.learner.watch.Watch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "watch", description = "Test a lab again each time you save.")
public final class WatchCommand implements Callable<Integer> {
    @Mixin
    private LabArgument argument = new LabArgument();

    @Override
    public Integer call() throws IOException, InterruptedException {
        LearnerSession session = new LearnerSession(CourseLocator.workspace());
        Watch.run(session, argument.in(session));
        return ExitStatus.DONE;
    }
}
