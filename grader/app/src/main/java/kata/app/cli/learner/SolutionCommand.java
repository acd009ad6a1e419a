package kata.app.cli.learner;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import kata.app.cli.options.CourseLocator;
import kata.app.cli.options.ExitStatus;
import kata.app.cli.options.LabNames;
import kata.app.console.Console;
import kata.app.grading.reference.Reference;
import kata.app.learner.LearnerSession;
import kata.engine.course.Lab;
import kata.engine.judge.LabResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "solution", description = "Show a lab's reference solution.")
public final class SolutionCommand implements Callable<Integer> {
    @Parameters(paramLabel = "LAB", completionCandidates = LabNames.class)
    private String name = "";

    @Option(names = "--yes", description = "Do not ask first, even if the lab is unfinished.")
    private boolean yes;

    @Override
    public Integer call() {
        LearnerSession session = new LearnerSession(CourseLocator.workspace());
        Lab lab = session.workspace().course().lab(name);
        Reference reference = Reference.require(session.workspace().course(), lab);
        if (!yes
                && session.standing(List.of(lab)).values().stream().noneMatch(LabResult::done)
                && !Console.confirm("You have not finished " + lab.id() + ". Show the solution anyway?")) {
            Console.print("A hint gives away less: " + Console.kata() + " hint " + lab.id());
            return ExitStatus.DONE;
        }
        reference.sources().files().stream()
                .sorted(Comparator.comparing(file -> !file.stem().equals(lab.mainClass())))
                .forEach(file -> Console.print(
                        Console.style().bold("// " + Console.shown(Path.of(file.path()))) + "\n" + file.text()));
        return ExitStatus.DONE;
    }
}
