package kata.engine.explain;

import java.util.List;
import kata.engine.io.Prose;

/** Why an index was outside an array, a list or a string. */
final class IndexCauses {
    private static final String INDEX = "[Ii]ndex:? (-?\\d+)";
    private static final String LENGTH = "(?:length|Size:) (\\d+)";
    private static final String ARGUMENT = "\\bargs\\s*\\[";

    private static final List<CauseRule<StackTrace>> RULES = List.of(
            CauseRule.quoting(
                    IndexCauses::isArgument,
                    crash -> "args[" + crash.detail(INDEX) + "] is not there: this call has "
                            + Prose.count(crash.run().call().args().size(), "argument")
                            + ", counted from 0. Keep every index below args.length."),
            new CauseRule<>(
                    crash -> crash.thrown().matches(".*(length|count|len|size) -1\\b.*|.*\\+ -1\\).*")
                            && crash.run().code().has(".*\\.read"),
                    "read returns -1 at the end of the input, and that was used as a length. Stop the loop when you get -1."),
            new CauseRule<>(
                    crash -> crash.mentions("StringIndexOutOfBounds")
                            && crash.lineHas("charAt\\(0\\)")
                            && !crash.lineHas("charAt\\([^0]|substring"),
                    "charAt(0) fails on an empty string. Test isEmpty() first, or use startsWith."),
            new CauseRule<>(
                    crash -> crash.cameFrom("subList"),
                    "subList was asked for a range that this list does not have. Keep it between 0 and size(), with Math.min and Math.max."),
            new CauseRule<>(
                    crash -> crash.cameFrom("substring", "subSequence"),
                    "substring was asked for a range that this string does not have: the string is too short, or an index is negative. Check the length first."),
            new CauseRule<>(
                    crash -> crash.mentions("StringIndexOutOfBounds"),
                    "The index is outside the string. Indexes run from 0 to length() - 1, and an empty string has none."),
            CauseRule.quoting(
                    crash -> crash.detail(INDEX).startsWith("-"),
                    crash -> "The index is " + crash.detail(INDEX)
                            + ", and none is below 0. A subtraction goes too far when there are few items: check the size first, or use Math.max(0, ...)."),
            CauseRule.quoting(
                    crash -> !crash.detail(INDEX).isEmpty()
                            && !crash.detail(LENGTH).isEmpty(),
                    crash -> "The index " + crash.detail(INDEX) + " is past the end: the length is "
                            + crash.detail(LENGTH)
                            + ", and indexes start at 0. Keep the index below the length, with < and not <=."));

    private IndexCauses() {}

    static String of(StackTrace crash) {
        return CauseRule.firstCause(RULES, crash);
    }

    private static boolean isArgument(StackTrace crash) {
        return crash.mentions("ArrayIndexOutOfBounds")
                && crash.detail(LENGTH)
                        .equals(Integer.toString(crash.run().call().args().size()))
                && !crash.detail(INDEX).startsWith("-")
                && crash.lineHas(ARGUMENT);
    }
}
