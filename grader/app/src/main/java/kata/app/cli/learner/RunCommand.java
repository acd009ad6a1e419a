package kata.app.cli.learner;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import kata.app.cli.options.CourseLocator;
import kata.app.cli.options.LabNames;
import kata.app.grading.reference.Reference;
import kata.engine.build.LabCompiler;
import kata.engine.course.Lab;
import kata.engine.io.ExitCleanup;
import kata.engine.judge.Workspace;
import kata.engine.run.Program;
import kata.engine.run.process.JavaCommand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "run", description = "Run your program as a real command: kata run LAB -- ARGS...")
public final class RunCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "LAB", completionCandidates = LabNames.class)
    private String name = "";

    @Parameters(index = "1..*", paramLabel = "ARGS", description = "The program's arguments, after --.")
    private List<String> args = new ArrayList<>();

    @Option(names = "--solution", description = "Run the reference instead.")
    private boolean solution;

    /** The status is the program's own. */
    @Override
    public Integer call() throws IOException {
        Workspace workspace = CourseLocator.workspace();
        Lab lab = workspace.course().lab(name);
        try (LabCompiler compiler = new LabCompiler(
                solution ? Reference.require(workspace.course(), lab).sources() : workspace.sources())) {
            Program program = compiler.buildEvenSkeleton(lab).require(solution ? "The reference" : "Your " + lab.id());
            List<String> command = JavaCommand.asRealTool((Program.Java) program, args);
            return ExitCleanup.start(new ProcessBuilder(command).inheritIO())
                    .onExit()
                    .join()
                    .exitValue();
        }
    }
}
