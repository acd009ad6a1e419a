package textool;

import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/**
 * The entry point. The program has three layers, and each knows only those below it:
 *
 * <ol>
 *   <li>The command line: this class, {@link Subcommand} and the classes that extend it.
 *   <li>The outside world: {@link ConfigFile}, {@link Input}, {@link Output}, {@link Log}, and the {@link Pipeline}.
 *   <li>The work on text: each {@link Operation}, which sees only strings.
 * </ol>
 */
@Command(
        name = "textool",
        description = "Transforms, filters and counts text.",
        version = "textool 1.0.0",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        subcommands = {TransformCommand.class, FilterCommand.class, FrequencyCommand.class, ConfigCommand.class})
public final class Textool {
    private Textool() {}

    public static void main(String[] args) {
        int status = new CommandLine(new Textool())
                .setCaseInsensitiveEnumValuesAllowed(true)
                // Otherwise picocli replaces a pattern such as @home by the contents of the file home.
                .setExpandAtFiles(false)
                .setAllowOptionsAsOptionParameters(true)
                .setParameterExceptionHandler((wrong, ignored) -> refuse(wrong))
                .execute(args);
        // Returning on success lets a unit test call main and live on.
        if (status != 0) {
            System.exit(status);
        }
    }

    private static int refuse(ParameterException wrong) {
        String command = wrong.getCommandLine().getCommandSpec().qualifiedName();
        new Failure(wrong.getMessage(), "Run " + command + " --help to see what it takes.").report();
        return 2;
    }
}
