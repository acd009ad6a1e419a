package kata.app.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine;
import kata.app.grade.Report;
@Command(
        name = "kata",
        description = "Learn Java by building Unix tools, and grade the result.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = KataCommand.Version.class,
        subcommands = {GradeCommand.class, CheckCommand.class})
final class KataCommand implements Callable<Integer> {
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"kata " + Report.graderVersion()};
        }
    }

    @Override
    public Integer call() {
        new CommandLine(this).usage(System.out);
        return Main.DONE;
    }
}
