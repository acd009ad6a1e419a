package kata.app.cli;

import java.util.concurrent.Callable;
import kata.app.cli.options.ExitStatus;
import kata.app.console.Console;
import picocli.CommandLine.Command;

@Command(name = "completion", description = "Print a completion script for bash and zsh: eval \"$(kata completion)\"")
final class CompletionCommand implements Callable<Integer> {
    @Override
    public Integer call() {
        Console.print(picocli.AutoComplete.bash("kata", KataCommand.parserFor()));
        return ExitStatus.DONE;
    }
}
