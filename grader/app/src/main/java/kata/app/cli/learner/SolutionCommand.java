package kata.app.cli.learner;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import kata.app.cli.options.CourseLocator;
import kata.app.cli.options.ExitStatus;
import kata.app.cli.options.LabNames;
import kata.app.console.Console;
import kata.app.grading.reference.Reference;
import kata.app.grading.reference.SolutionStep;
import kata.app.learner.LearnerSession;
import kata.app.learner.SolutionScreens;
import kata.engine.course.Lab;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "solution", description = "Show a lab's reference solution, or one step of it.")
public final class SolutionCommand implements Callable<Integer> {
    @Parameters(paramLabel = "LAB", completionCandidates = LabNames.class)
    private String name = "";

    @Option(names = "--stage", paramLabel = "N", description = "Show only the step from the stage before to this one.")
    private @Nullable String stage;

    @Option(names = "--yes", description = "Do not ask first, even if the lab is unfinished.")
    private boolean yes;

    @Override
    public Integer call() {
        LearnerSession session = new LearnerSession(CourseLocator.workspace());
        Lab lab = session.workspace().course().lab(name);
        Reference reference = Reference.require(session.workspace().course(), lab);
        SolutionScreens screens = new SolutionScreens(reference, Console.style(), Console.kata());
        Optional<SolutionStep> step = Optional.ofNullable(stage).map(screens::find);
        if (!yes
                && !hasPassed(session, lab, step)
                && !Console.confirm(
                        step.isEmpty()
                                ? "You have not finished " + lab.id() + ". Show the solution anyway?"
                                : "You have not passed that stage. Show its step anyway?")) {
            Console.print("A hint gives away less: " + Console.kata() + " hint " + lab.id());
            return ExitStatus.DONE;
        }
        Console.print(step.map(screens::step).orElseGet(screens::whole));
        return ExitStatus.DONE;
    }

    private static boolean hasPassed(LearnerSession session, Lab lab, Optional<SolutionStep> step) {
        return session.standing(List.of(lab)).values().stream()
                .anyMatch(result -> step.isEmpty()
                        ? result.done()
                        : result.stages()
                                .get(lab.stages().indexOf(step.get().stage()))
                                .passed());
    }
}
