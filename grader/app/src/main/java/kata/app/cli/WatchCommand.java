package kata.app.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import kata.app.learn.LearnerSession;
import kata.app.watch.Watch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "watch", description = "Test a lab again each time you save.")
final class WatchCommand implements Callable<Integer> {
    @Mixin
    private LabArgument argument = new LabArgument();

    @Override
    public Integer call() throws IOException, InterruptedException {
        LearnerSession session = new LearnerSession(CourseLocator.workspace());
        Watch.run(session, argument.in(session));
        return ExitStatus.DONE;
    }
}
