package head;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The formats that the user chose, if any. */
record Formats(Optional<Format> input, Optional<Format> output) {
    /** Starts from the environment, and lets the letters of each -U overrule what came before. */
    static Formats chosenBy(List<String> options, Map<String, String> environment) throws WrongCall {
        Formats formats = new Formats(
                fromVariable("TK_STDIO_DEFAULT_INPUT_FORMAT", environment),
                fromVariable("TK_STDIO_DEFAULT_OUTPUT_FORMAT", environment));
        for (String letters : options) {
            formats = formats.changedBy(letters);
        }
        return formats;
    }

    boolean isEmpty() {
        return input.isEmpty() && output.isEmpty();
    }

    private static Optional<Format> fromVariable(String name, Map<String, String> environment) throws WrongCall {
        String value = environment.getOrDefault(name, "");
        return value.isEmpty() ? Optional.empty() : Optional.of(format(value, name + "=" + value));
    }

    private Formats changedBy(String letters) throws WrongCall {
        Formats formats = this;
        boolean forOutput = false;
        for (String letter : letters.toLowerCase(Locale.ROOT).split("")) {
            boolean startsSide = letter.equals("c") || letter.equals("p");
            if (startsSide) {
                forOutput = letter.equals("p");
            }
            // A c or p means l, until a format letter after it says otherwise.
            Optional<Format> format = Optional.of(startsSide ? Format.UTF_16LE : format(letter, "-U" + letters));
            formats = forOutput ? new Formats(formats.input, format) : new Formats(format, formats.output);
        }
        return formats;
    }

    private static Format format(String letter, String source) throws WrongCall {
        return Format.named(letter).orElseThrow(() -> WrongCall.because("unknown format in " + source));
    }
}
