package kata.app.cli;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import kata.app.cli.author.CheckCommand;
import kata.app.cli.author.HandoutCommand;
import kata.app.cli.author.NewCommand;
import kata.app.cli.author.RecordCommand;
import kata.app.cli.instructor.AutogradeCommand;
import kata.app.cli.instructor.ClassCommand;
import kata.app.cli.instructor.ExportCommand;
import kata.app.cli.instructor.GradeCommand;
import kata.app.cli.instructor.MergeCommand;
import kata.app.cli.instructor.TermCommand;
import kata.app.cli.learner.HintCommand;
import kata.app.cli.learner.ReplayCommand;
import kata.app.cli.learner.ResetCommand;
import kata.app.cli.learner.RunCommand;
import kata.app.cli.learner.SolutionCommand;
import kata.app.cli.learner.TestCommand;
import kata.app.cli.learner.WatchCommand;
import kata.app.cli.options.CourseLocator;
import kata.app.cli.options.ExitStatus;
import kata.app.console.Console;
import kata.app.grading.Report;
import kata.app.learner.DueNext;
import kata.app.learner.LearnerScreens;
import kata.app.learner.LearnerSession;
import kata.engine.course.Lab;
import kata.engine.judge.LabResult;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(
        name = "kata",
        description = "Learn Java by building Unix tools, and grade the result. By itself, kata shows your progress.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = KataCommand.Version.class)
final class KataCommand implements Callable<Integer> {
    private static final List<Class<?>> COMMANDS = List.of(
            TestCommand.class,
            WatchCommand.class,
            HintCommand.class,
            RunCommand.class,
            ReplayCommand.class,
            ResetCommand.class,
            SolutionCommand.class,
            GradeCommand.class,
            ClassCommand.class,
            MergeCommand.class,
            TermCommand.class,
            HandoutCommand.class,
            ExportCommand.class,
            NewCommand.class,
            RecordCommand.class,
            CheckCommand.class,
            CompletionCommand.class,
            AutogradeCommand.class,
            WarmUpCommand.class);

    /** Only the command that is called is set up: picocli takes a noticeable time over each. */
    static CommandLine parserFor(String... args) {
        List<Class<?>> called = COMMANDS.stream()
                .filter(type -> args.length > 0
                        && type.getAnnotation(Command.class).name().equals(args[0]))
                .toList();
        CommandLine parser = new CommandLine(new KataCommand());
        (called.isEmpty() ? COMMANDS : called).forEach(parser::addSubcommand);
        if (Stream.of(args).anyMatch(Set.of("-h", "--help", "help", "completion")::contains)
                && CourseLocator.lacksSolutions()) {
            hideWhatNeedsSolutions(parser);
        }
        return parser;
    }

    private static void hideWhatNeedsSolutions(CommandLine parser) {
        parser.getSubcommands().forEach((name, command) -> {
            CommandLine.Model.CommandSpec spec = command.getCommandSpec();
            if (Set.of("solution", "check", "record").contains(name)) {
                spec.usageMessage().hidden(true);
            }
            CommandLine.Model.OptionSpec solution = spec.findOption("--solution");
            if (solution != null) {
                spec.remove(solution)
                        .addOption(solution.toBuilder().hidden(true).build());
            }
        });
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"kata " + Report.graderVersion()};
        }
    }

    @Override
    public Integer call() {
        LearnerSession session = new LearnerSession(CourseLocator.workspace());
        Map<String, LabResult> results = session.standing(session.labs());
        Lab atHand = session.labAtHand(results);
        LearnerScreens screens = new LearnerScreens(session, Console.style());
        Console.print(screens.course(results, atHand, true) + "\n\n"
                + DueNext.of(session.workspace().course(), results, Instant.now())
                        .map(due -> due + "\n\n")
                        .orElse("") + screens.next(atHand, Optional.ofNullable(results.get(atHand.id()))));
        return ExitStatus.DONE;
    }
}
