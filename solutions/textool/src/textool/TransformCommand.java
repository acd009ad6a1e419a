package textool;

import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "transform", description = "Changes the case of a text, reverses it, or counts its words.")
final class TransformCommand extends TextCommand {
    enum Kind {
        UPPER,
        LOWER,
        REVERSE,
        COUNT
    }

    @Parameters(paramLabel = "OPERATION", description = "upper, lower, reverse or count.")
    Kind kind;

    @Override
    Operation<?> operation() {
        return switch (kind) {
            case UPPER -> new Rewrite(chunk -> chunk.toUpperCase(Locale.ROOT));
            case LOWER -> new Rewrite(chunk -> chunk.toLowerCase(Locale.ROOT));
            case REVERSE -> new Reverse();
            case COUNT -> new WordCount();
        };
    }
}
