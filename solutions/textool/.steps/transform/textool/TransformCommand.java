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

    @Override
    String resultOf(String text) {
        return switch (operation) {
            case UPPER -> text.toUpperCase(Locale.ROOT);
            case LOWER -> text.toLowerCase(Locale.ROOT);
            // StringBuilder keeps the two chars of one code point in their order.
            case REVERSE -> new StringBuilder(text).reverse().toString();
            case COUNT -> new StringTokenizer(text).countTokens() + "\n";
        };
    }
}
