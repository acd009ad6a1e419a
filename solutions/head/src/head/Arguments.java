package head;

import java.io.File;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The command line, which picocli takes apart and this class makes sense of. */
final class Arguments {
    private final ParseResult parsed;

    private Arguments(ParseResult parsed) {
        this.parsed = parsed;
    }

    static Arguments parse(String[] args) throws WrongCall {
        String[] words = args.clone();
        // No parser knows the old form -5, so it is spelled out as -n5.
        if (words.length > 0 && words[0].matches("-[0-9]+")) {
            words[0] = "-n" + words[0].substring(1);
        }
        try {
            return new Arguments(new CommandLine(command()).parseArgs(words));
        } catch (ParameterException e) {
            throw WrongCall.because(e.getMessage());
        }
    }

    /** Annotations would say the same, but reading them slows down every start. */
    private static CommandSpec command() {
        CommandSpec command = CommandSpec.create().name("head");
        command.usageMessage().description("Prints the first ten lines of each FILE.");
        // A name that starts with @ is a file like any other, and a repeated option replaces its earlier value.
        command.parser().expandAtFiles(false).overwrittenOptionsAllowed(true);
        for (Unit unit : Unit.values()) {
            command.addOption(OptionSpec.builder(unit.optionNames())
                    .type(String.class)
                    .paramLabel("N")
                    .description(unit.description())
                    .build());
        }
        return command.addOption(OptionSpec.builder("-U")
                        .type(List.class)
                        .paramLabel("LETTERS")
                        .description("Text formats, after c for input and after p for output: l UTF-16LE,"
                                + " b UTF-16BE, 8 UTF-8, a windows-1252, o code page 437.")
                        .build())
                .addOption(OptionSpec.builder("-h", "--help")
                        .usageHelp(true)
                        .description("Show this help.")
                        .build())
                .addOption(OptionSpec.builder("-V", "--version")
                        .versionHelp(true)
                        .description("Show the version.")
                        .build())
                .addPositional(PositionalParamSpec.builder()
                        .index("0..*")
                        .arity("0..*")
                        .type(List.class)
                        .paramLabel("FILE")
                        .description("None, or -, means standard input.")
                        .build());
    }

    boolean asksForInformation() {
        return parsed.isUsageHelpRequested() || parsed.isVersionHelpRequested();
    }

    String information() {
        return parsed.isUsageHelpRequested()
                ? parsed.commandSpec().commandLine().getUsageMessage(Ansi.OFF)
                : "head 1.2.3\n";
    }

    Request request() throws WrongCall {
        List<String> operands = parsed.matchedPositionalValue(0, List.of("-"));
        Formats formats = Formats.chosenBy(parsed.matchedOptionValue("-U", List.of()), System.getenv());
        List<Unit> units = Stream.of(Unit.values())
                .filter(unit -> parsed.hasMatchedOption(unit.option()))
                .toList();
        if (units.isEmpty() && endsWithCount(operands)) {
            return new Request(operands.subList(0, 1), trailingCount(operands.get(1)), formats);
        }
        refuseStrayCounts(operands);
        return new Request(operands, amountIn(units), formats);
    }

    private Amount amountIn(List<Unit> units) throws WrongCall {
        if (units.isEmpty()) {
            return Unit.LINES.times("10");
        }
        Unit unit = units.get(0);
        if (units.size() > 1) {
            throw WrongCall.because(unit.option() + " and " + units.get(1).option() + " cannot be combined");
        }
        return unit.times(parsed.matchedOptionValue(unit.option(), ""));
    }

    /** Whether this is the xv6 form, head FILE N. */
    private static boolean endsWithCount(List<String> operands) {
        return operands.size() == 2 && operands.get(1).matches("-?[0-9]+") && !new File(operands.get(1)).exists();
    }

    private static Amount trailingCount(String count) throws WrongCall {
        if (count.startsWith("-")) {
            throw new WrongCall("Invalid number of lines: " + count);
        }
        return Unit.LINES.times(count);
    }

    /** picocli takes a negative number for an operand. For us it is one only after --. */
    private void refuseStrayCounts(List<String> operands) throws WrongCall {
        List<String> beforeDashes = parsed.originalArgs().stream()
                .takeWhile(arg -> !arg.equals("--"))
                .toList();
        for (String operand : operands) {
            if (operand.matches("-.+") && beforeDashes.contains(operand)) {
                throw WrongCall.because("unknown option " + operand);
            }
        }
    }
}
