package kata.engine.io;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Small pieces of English. */
public final class Prose {
    public static final int WIDTH = 80;

    private Prose() {}

    /** Without needless decimals: 100, 87.5. */
    public static String points(double score) {
        return BigDecimal.valueOf(score)
                .setScale(2, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }

    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** Indents every line that is not empty. */
    public static String indent(String text, int columns) {
        return text.lines()
                .map(line -> line.isEmpty() ? "" : " ".repeat(columns) + line)
                .collect(joining("\n"));
    }

    /** Breaks each line between words. */
    public static String wrap(String text, int width) {
        return text.lines()
                .map(line -> line.length() <= width
                        ? line
                        : line.replaceAll("(.{1," + width + "})(?: +|$)", "$1\n")
                                .stripTrailing())
                .collect(joining("\n"));
    }

    /** Pads on the right. */
    public static String column(String text, int width) {
        return text + " ".repeat(Math.max(1, width - text.length()));
    }
}
