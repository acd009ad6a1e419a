package textool;

import java.util.Locale;
import java.util.StringTokenizer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "transform", description = "Changes the case of a text, reverses it, or counts its words.")
final class TransformCommand extends TextCommand {
    enum Operation {
        UPPER,
        LOWER,
        REVERSE,
        COUNT
    }

    @Parameters(paramLabel = "OPERATION", description = "upper, lower, reverse or count.")
    Operation operation;

    private long words;

    @Override
    void work(Pipeline pipeline, Output output) {
        switch (operation) {
            case UPPER -> pipeline.run(chunk -> chunk.toUpperCase(Locale.ROOT), output::write);
            case LOWER -> pipeline.run(chunk -> chunk.toLowerCase(Locale.ROOT), output::write);
            case REVERSE -> {
                StringBuilder text = new StringBuilder();
                pipeline.run(chunk -> chunk, text::append);
                // StringBuilder keeps the two chars of one code point in their order.
                output.write(text.reverse().toString());
            }
            case COUNT -> {
                pipeline.run(chunk -> new StringTokenizer(chunk).countTokens(), count -> words += count);
                output.write(words + "\n");
            }
        }
    }
}
