package kata.app.cli;

import java.util.Set;
import kata.app.cli.options.ExitStatus;
import kata.app.console.Console;
import kata.engine.io.KataException;
import kata.engine.io.Printable;
import kata.engine.io.Spelling;
import picocli.CommandLine;

/** Runs one command, and turns whatever goes wrong into a message and an exit status. */
public final class Main {

    private Main() {}

    public static void main(String[] args) {
        System.exit(Utf8Relaunch.ifNeeded().orElseGet(() -> run(args)));
    }

    public static int run(String... args) {
        CommandLine commands = KataCommand.parserFor(args)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setPosixClusteredShortOptionsAllowed(false)
                .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF))
                .setParameterExceptionHandler((wrong, given) -> wrongCall(wrong))
                .setExecutionExceptionHandler((thrown, command, parsed) -> notDone(thrown));
        try {
            return commands.execute(args);
        } catch (Error e) {
            return notDone(e);
        }
    }

    private static int wrongCall(CommandLine.ParameterException wrong) {
        CommandLine command = wrong.getCommandLine();
        String message = Printable.line(String.valueOf(wrong.getMessage()), 300);
        if (wrong instanceof CommandLine.UnmatchedArgumentException unmatched) {
            String typed = unmatched.getUnmatched().get(0);
            boolean option = typed.startsWith("-");
            Set<String> known = option
                    ? command.getCommandSpec().optionsMap().keySet()
                    : command.getSubcommands().keySet();
            message = (option
                            ? "There is no option '"
                            : known.isEmpty() ? "One argument too many: '" : "There is no command '")
                    + Printable.line(typed, 100) + "'."
                    + (command.getCommandName().equals("run")
                            ? " Put -- before your program's own options."
                            : Spelling.suggestion(typed.replaceFirst("=.*", ""), known));
        }

        Console.warn(message + "\nSee: " + command.getCommandSpec().qualifiedName() + " --help");
        return ExitStatus.NOT_DONE;
    }

    private static int notDone(Throwable thrown) {
        if (thrown instanceof KataException) {
            Console.warn(String.valueOf(thrown.getMessage()));
        } else {
            Console.warn("Grader error. This is a fault of kata, not of the graded code; please report what follows.");
            thrown.printStackTrace();
        }
        return ExitStatus.NOT_DONE;
    }
}
