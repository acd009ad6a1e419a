package textool;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "filter", description = "Keeps the lines that contain a text.")
final class FilterCommand extends TextCommand {
    @Option(
            names = {"-p", "--pattern"},
            required = true,
            paramLabel = "TEXT",
            description = "Plain text, not a regular expression.")
    String pattern;

    @Option(names = "--case-sensitive", description = "Tell upper case from lower case.")
    private boolean caseSensitive;

    @Override
    void work(Pipeline pipeline, Output output) {
        pipeline.run(new LineFilter(pattern, caseSensitive)::matchingLines, output::write);
    }
}
