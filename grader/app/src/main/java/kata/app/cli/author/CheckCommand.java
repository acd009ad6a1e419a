package kata.app.cli.author;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import kata.app.author.LabAudit;
import kata.app.author.Proof;
import kata.app.cli.options.CourseLocator;
import kata.app.cli.options.ExitStatus;
import kata.app.cli.options.LabNames;
import kata.app.console.Console;
import kata.engine.course.Course;
import kata.engine.show.Style;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Prove that a lab's tests are sound. For lab authors.", sortOptions = false)
public final class CheckCommand implements Callable<Integer> {
    @Parameters(paramLabel = "LAB", completionCandidates = LabNames.class, description = "Default: every lab.")
    private List<String> labs = new ArrayList<>();

    @Option(names = "--course", paramLabel = "DIR", description = "The course to check. Default: the one you are in.")
    private @Nullable Path folder;

    @Option(names = "--quick", description = "Leave out the slowest proof, the run through real processes.")
    private boolean quick;

    @Override
    public Integer call() {
        Course course = CourseLocator.course(folder);
        labs.forEach(course::requireLab);
        Style style = Console.style();
        List<String> unsound = new ArrayList<>();
        List<String> chosen = labs.isEmpty() ? course.labIds() : labs;
        for (String lab : chosen) {
            Console.print(style.bold(lab));
            LabAudit.run(course, lab, quick ? LabAudit.Effort.QUICK : LabAudit.Effort.FULL, proof -> {
                Console.print(proof.render(style));
                if (proof.verdict() == Proof.Finding.FAILS && !unsound.contains(lab)) {
                    unsound.add(lab);
                }
            });
        }
        Console.print(
                unsound.isEmpty()
                        ? "\nSound: " + String.join(", ", chosen) + "."
                        : "\nNot sound: " + String.join(", ", unsound) + ".");
        return unsound.isEmpty() ? ExitStatus.DONE : ExitStatus.FAILING;
    }
}
