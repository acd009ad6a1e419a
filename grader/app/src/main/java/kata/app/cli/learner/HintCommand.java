package kata.app.cli.learner;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import kata.app.cli.options.CourseLocator;
import kata.app.cli.options.ExitStatus;
import kata.app.cli.options.LabArgument;
import kata.app.console.Console;
import kata.app.learner.Hints;
import kata.app.learner.LearnerSession;
import kata.engine.course.Lab;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "hint", description = "Show the next hint for the stage that you are at.")
public final class HintCommand implements Callable<Integer> {
    @Mixin
    private LabArgument argument = new LabArgument();

    @Override
    public Integer call() {
        LearnerSession session = new LearnerSession(CourseLocator.workspace());
        Lab lab = argument.in(session);
        Console.print(new Hints(session, Console.style())
                .next(lab, Optional.ofNullable(session.standing(List.of(lab)).get(lab.id()))));
        return ExitStatus.DONE;
    }
}
