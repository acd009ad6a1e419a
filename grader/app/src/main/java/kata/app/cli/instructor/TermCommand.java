package kata.app.cli.instructor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import kata.app.cli.options.ExitStatus;
import kata.app.cli.options.ResultOptions;
import kata.app.console.Console;
import kata.app.hosted.GitHubActions;
import kata.app.term.Term;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "term",
        description = "Join the results of several assignments into one sheet and one page.",
        sortOptions = false)
public final class TermCommand implements Callable<Integer> {
    @Parameters(arity = "1..*", paramLabel = "DIR", description = "The --out folder of each assignment.")
    private List<Path> assignments = new ArrayList<>();

    @Mixin
    private ResultOptions results = new ResultOptions();

    @Override
    public Integer call() {
        Term term = new Term(assignments, results.roster(), results.adjustments());
        GitHubActions.fromEnvironment().print(term.write(results.out()));
        if (!term.complete()) {
            Console.warn(
                    "Some totals are blank, as the grader failed on that work. Run kata class again for it, then kata term.");
            return ExitStatus.NOT_DONE;
        }
        return ExitStatus.DONE;
    }
}
