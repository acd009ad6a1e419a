package kata.engine.explain;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import kata.engine.io.Printable;
import kata.engine.io.Spelling;

/** Output whose words differ, in a way that the call or the code accounts for. */
final class WordCauses {
    static final List<CauseRule<ComparedOutput>> RULES = List.of(
            new CauseRule<>(
                    ComparedOutput::stopsAtEmptyLine,
                    "The output stops at the first empty line. An empty line is a line like any other; only null, or -1, marks the end."),
            new CauseRule<>(
                    s -> s.run().call().args().contains(s.actual().strip())
                            && s.run()
                                    .call()
                                    .files()
                                    .entries()
                                    .containsKey(s.actual().strip())
                            && s.inputHas(s.expected()),
                    "The file's name was printed, and not its content. Open the file; a Scanner that is given a String reads that very text."),
            CauseRule.quoting(
                    s -> swapped(
                            s,
                            (wanted, found) ->
                                    isArgument(s, wanted) && s.isQuotedInCode(found) && !isArgument(s, found)),
                    s -> Printable.line(s.firstOtherWord().get(1))
                            + " was printed as it stands between your quotes, in place of the argument. Put the variable outside the quotes, and join it with +."),
            new CauseRule<>(
                    s -> swapped(
                            s,
                            (wanted, found) -> isArgument(s, wanted)
                                    && found.equals(Integer.toString(
                                            s.run().call().args().indexOf(wanted)))),
                    "The argument's index was printed in place of the argument. Print args[i], not i."),
            CauseRule.quoting(
                    s -> swapped(
                            s,
                            (wanted, found) -> wanted.matches("\\p{Alpha}{4,}")
                                    && Spelling.distance(wanted, found) <= 2
                                    && !isArgument(s, wanted)
                                    && s.isQuotedInCode(found)),
                    s -> Printable.line(s.firstOtherWord().get(1)) + " is misspelt in your text. It should be "
                            + s.firstOtherWord().get(0) + "."),
            new CauseRule<>(
                    s -> isAbout(s, s.run().call().args().size() - 1)
                            && s.expected().endsWith(s.actual()),
                    "Only the last argument shows. Each turn of the loop replaces what the one before made: add to it with +=, or print inside the loop."),
            new CauseRule<>(
                    s -> isAbout(s, 0) && s.expected().startsWith(s.actual().stripTrailing()),
                    "Only the first argument shows. Loop over all of them, and do not leave the loop after one turn."));

    private WordCauses() {}

    private static boolean swapped(ComparedOutput output, BiPredicate<String, String> expectedAndPrinted) {
        List<String> words = output.firstOtherWord();
        return !words.isEmpty() && expectedAndPrinted.test(words.get(0), words.get(1));
    }

    private static boolean isArgument(ComparedOutput output, String word) {
        return output.run().call().args().contains(word);
    }

    /** Whether every argument belongs in the output, and only this one is there. */
    private static boolean isAbout(ComparedOutput output, int index) {
        List<String> args = output.run().call().args();
        return args.size() > 1
                && output.run().outcome().status() == 0
                && args.stream()
                        .allMatch(arg -> !arg.isBlank() && output.expected().contains(arg))
                && IntStream.range(0, args.size())
                        .allMatch(each -> output.actual().contains(args.get(each)) == (each == index));
    }
}
