package kata.app.cli.instructor;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import kata.app.cli.options.CourseOptions;
import kata.app.cli.options.ExitStatus;
import kata.engine.run.warm.RunnerKind;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** What an exported bundle's entry script calls. It is internal: a bundle carries the jar that it was written for. */
@Command(name = "autograde", hidden = true)
public final class AutogradeCommand implements Callable<Integer> {
    @Parameters(index = "0")
    private ServiceName name = ServiceName.GRADESCOPE;

    @Parameters(index = "1")
    private Path folder = Path.of("");

    @Mixin
    private CourseOptions options = new CourseOptions();

    @Override
    public Integer call() {
        name.service().grade(folder, sandbox -> options.plan(List.of(), true, RunnerKind.WARM, sandbox));
        return ExitStatus.DONE;
    }
}
