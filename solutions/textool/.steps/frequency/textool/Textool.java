package textool;

import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/**
 * The entry point. The program has three layers, and each knows only those below it: the command line (this class and
 * each {@link Subcommand}), the outside world (such as {@link Input} and {@link Output}), and the work on strings.
 */
@Command(
        name = "textool",
        description = "Transforms, filters and counts text.",
        version = "textool 1.0.0",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        subcommands = {TransformCommand.class, FilterCommand.class, FrequencyCommand.class})
public final class Textool {
    public static void main(String[] args) {
        int status = new CommandLine(new Textool())
                .setCaseInsensitiveEnumValuesAllowed(true)
                // Otherwise picocli replaces a pattern such as @home by the contents of the file home.
                .setExpandAtFiles(false)
                // A pattern may also look like an option, as in -p -i.
                .setAllowOptionsAsOptionParameters(true)
                .execute(args);
        // Returning on success lets a unit test call main and live on.
        if (status != 0) {
            System.exit(status);
        }
    }
}
