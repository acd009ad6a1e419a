package kata.app.cli.learner;

import java.util.Optional;
import java.util.concurrent.Callable;
import kata.app.cli.options.CourseLocator;
import kata.app.cli.options.ExitStatus;
import kata.app.cli.options.LabArgument;
import kata.app.console.Console;
import kata.app.learner.LearnerScreens;
import kata.app.learner.LearnerSession;
import kata.app.learner.OwnTestsRun;
import kata.engine.course.Lab;
import kata.engine.judge.Judge;
import kata.engine.judge.LabResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "test", description = "Test a lab, up to its first failing stage.")
public final class TestCommand implements Callable<Integer> {
    @Mixin
    private LabArgument argument = new LabArgument();

    @Option(names = "--mine", description = "Judge the tests that you wrote yourself.")
    private boolean mine;

    @Override
    public Integer call() {
        try (LearnerSession session = new LearnerSession(CourseLocator.workspace())) {
            return test(session, argument.in(session));
        }
    }

    private int test(LearnerSession session, Lab lab) {
        if (mine) {
            return OwnTestsRun.passes(session, lab) ? ExitStatus.DONE : ExitStatus.FAILING;
        }
        Optional<LabResult> result = session.test(lab, Judge::upToFirstFailure);
        LearnerScreens screens = new LearnerScreens(session, Console.style());
        Console.print(screens.verdict(lab, result) + "\n\n" + screens.next(lab, result));
        return result.filter(LabResult::done).isPresent() ? ExitStatus.DONE : ExitStatus.FAILING;
    }
}
