package textool;

import picocli.CommandLine.Command;

@Command(name = "frequency", description = "Says how often each word occurs, the commonest first.")
final class FrequencyCommand extends TextCommand {
    @Override
    String resultOf(String text) {
        return Frequency.of(text).report();
    }
}
