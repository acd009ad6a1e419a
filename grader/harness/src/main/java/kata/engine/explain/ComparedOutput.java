package kata.engine.explain;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kata.engine.run.CompletedRun;
import kata.harness.data.Entry;
import kata.harness.data.Text;

/** An expected text and the actual one, as evidence. Both hold one character for each byte. */
record ComparedOutput(String expected, String actual, CompletedRun run, boolean ofStdout) {
    boolean readsOnlyStdin() {
        String input = raw(run.call().stdin().firstBytes(1000)).toLowerCase(Locale.ROOT);
        String wanted = expected.toLowerCase(Locale.ROOT);
        // Some cases offer input that must be left alone. Here the output has words of it, or counts.
        return !input.isEmpty()
                && run.call().files().entries().isEmpty()
                && (Stream.of(input.split("\\s+")).anyMatch(word -> word.length() > 1 && wanted.contains(word))
                        || wanted.matches("[\\d\\s]*\\d\\s+"));
    }

    boolean isCutShort() {
        return expected.startsWith(actual) && run.outcome().status() == 0;
    }

    /** Whether the first text has one line more than the second, at either end. */
    static boolean oneLineMore(String longer, String shorter) {
        if (shorter.isEmpty() || longer.length() <= shorter.length()) {
            return false;
        }
        String extra = longer.startsWith(shorter) && shorter.endsWith("\n")
                ? longer.substring(shorter.length())
                : longer.endsWith("\n" + shorter) ? longer.substring(0, longer.length() - shorter.length()) : "";
        return extra.length() > 1 && extra.indexOf('\n') == extra.length() - 1;
    }

    boolean inputHas(String lines) {
        return inputHas(run, lines);
    }

    static boolean inputHas(CompletedRun run, String lines) {
        return inputs(run).anyMatch(input -> raw(input).contains(lines));
    }

    boolean inputIsInvalid() {
        return inputs(run).anyMatch(input -> input.toString().contains("\ufffd"));
    }

    /** The start of each, as one may be endless. */
    private static Stream<Text> inputs(CompletedRun run) {
        return Stream.concat(
                        Stream.of(run.call().stdin()),
                        run.call().files().entries().values().stream()
                                .flatMap(entry ->
                                        entry instanceof Entry.File file ? Stream.of(file.content()) : Stream.empty()))
                .map(input -> input.firstBytes(1 << 20));
    }

    /** Whether the two would be equal, were both changed in this way. */
    boolean sameAfter(UnaryOperator<String> change) {
        return !actual.isEmpty() && change.apply(expected).equals(change.apply(actual));
    }

    /** Whether the actual text is what this change makes of the expected lines, of which there are several. */
    boolean hasLines(UnaryOperator<List<String>> change) {
        List<String> lines = expected.lines().toList();
        return lines.size() > 1 && actual.lines().toList().equals(change.apply(new ArrayList<>(lines)));
    }

    /** Whether it is the first, third, fifth line and so on, or the second, fourth and sixth. */
    boolean hasEverySecondLine() {
        List<String> wanted = expected.lines().toList();
        List<String> found = actual.lines()
                .filter(line -> !line.equals("null"))
                .limit(wanted.size() / 2)
                .toList();
        return found.size() > 1
                && IntStream.of(0, 1)
                        .anyMatch(first -> IntStream.range(0, found.size())
                                .allMatch(i -> found.get(i).equals(wanted.get(2 * i + first))))
                && !wanted.subList(0, found.size()).equals(found);
    }

    /** Whether the program might have such a call: that is all that can be said of one without sources. */
    boolean mayCall(String pattern) {
        return !run.code().lacks(pattern);
    }

    boolean neverFlushes() {
        String buffers =
                "(Buffered(Writer|OutputStream)|PrintWriter|OutputStreamWriter|FileWriter)\\.new|Files\\.newBufferedWriter";
        return actual.length() % 8192 == 0
                && run.code().has(buffers)
                && run.code().lacks("\\w+\\.flush|\\w*(Writer|OutputStream|PrintStream)\\.close");
    }

    /** Whether the extra lines are the program's own, rather than input or names that it should have left out. */
    boolean extraIsOwnWords() {
        String first = extra().lines().findFirst().orElse("");
        return (!first.contains("/") && !inputHas(first.substring(first.lastIndexOf(':') + 1)))
                || first.stripTrailing().endsWith(":");
    }

    /** The lines that only the actual text has. */
    String extra() {
        Set<String> known = new HashSet<>(expected.lines().toList());
        return actual.lines().filter(line -> !known.contains(line)).collect(joining("\n"));
    }

    boolean sameButForLineEnds() {
        String joined = actual.replace("\n", "");
        return !actual.isEmpty()
                && expected.replaceAll("[\r\n]", "").startsWith(joined)
                && (!joined.isEmpty() || expected.isBlank());
    }

    boolean isRecoded() {
        String decoded = new String(expected.getBytes(ISO_8859_1), UTF_8);
        return !decoded.equals(expected)
                && (actual.equals(new String(expected.getBytes(UTF_8), ISO_8859_1))
                        || actual.equals(decoded)
                        || actual.equals(decoded.replaceAll("[^\\x00-\\x7f]", "?"))
                        || actual.equals(expected.replaceAll("[^\\x00-\\x7f]", "?")));
    }

    static String raw(Text text) {
        return new String(text.bytes(), ISO_8859_1);
    }

    /** Whether a loop over the lines of an input, or over the arguments, would give just these lines. */
    boolean isStretchOfInput(String lines) {
        List<String> args = run.call().args();
        // Any other operand may be a query, which chooses lines by what they hold.
        boolean onlyCounts = args.stream()
                .allMatch(arg -> arg.matches("-.*|\\+?\\d+")
                        || run.call().files().entries().containsKey(arg));
        return (onlyCounts && inputHas(lines))
                || (lines.lines().count() == args.size() && args.stream().allMatch(lines::contains));
    }

    boolean stopsAtEmptyLine() {
        return isCutShort()
                && actual.endsWith("\n")
                && expected.startsWith("\n", actual.length())
                && expected.length() > actual.length() + 1
                && inputHas(expected);
    }

    /** The first word that differs, as expected and as printed, where both texts have as many words; else nothing. */
    List<String> firstOtherWord() {
        String[] wanted = expected.split("\\s+");
        String[] found = actual.split("\\s+");
        int at = Arrays.mismatch(wanted, found);
        return wanted.length != found.length || at < 0 || found[at].length() > 40 || wanted[at].length() > 40
                ? List.of()
                : List.of(wanted[at], found[at]);
    }

    /** Whether a line of the program has this word between double quotes. */
    boolean isQuotedInCode(String word) {
        return !word.isEmpty()
                && run.code().files().stream()
                        .flatMap(file -> file.lines().stream())
                        .anyMatch(line -> {
                            int at = line.indexOf(word, line.indexOf('"') + 1);
                            return at > 0
                                    && line.substring(0, at)
                                                            .chars()
                                                            .filter(letter -> letter == '"')
                                                            .count()
                                                    % 2
                                            == 1;
                        });
    }
}
