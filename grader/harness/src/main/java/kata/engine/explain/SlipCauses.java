package kata.engine.explain;

import java.util.List;
import java.util.Set;
import kata.engine.code.CodeFinding;
import kata.engine.code.CodeFinding.FindingKind;
import kata.engine.io.Spelling;
import kata.engine.run.CompletedRun;
import kata.engine.run.Invocation;

/** Code that hardly ever does what was meant. It counts as a cause only where the failed run went through it. */
public final class SlipCauses {
    private SlipCauses() {}

    /** Those that could have spoiled this run. */
    public static List<CodeFinding> suspects(CompletedRun run) {
        return run.code().findings().stream()
                .filter(finding -> !of(finding).isEmpty())
                .filter(finding -> matters(finding, run.call()))
                .toList();
    }

    private static boolean matters(CodeFinding finding, Invocation call) {
        String name = finding.detail();
        return switch (finding.kind()) {
            case STRING_IDENTITY, PASTED_LITERAL -> isGiven(name, call);
            case ASKS_ENVIRONMENT ->
                !call.env().containsKey(name)
                        && call.env().keySet().stream()
                                .anyMatch(given -> given.length() > 3 && Spelling.distance(given, name) <= 2);
            case ASKS_PROPERTY -> call.env().containsKey(name);
            case SKIPS_FIRST_ARGUMENT -> !call.args().isEmpty();
            case ARGUMENTS_NULL -> call.args().isEmpty();
            case IGNORES_LOOP_VARIABLE -> call.args().size() > 1;
            default -> true;
        };
    }

    /** A comparison that is never true goes wrong only where it should be. */
    private static boolean isGiven(String text, Invocation call) {
        return call.args().contains(text)
                || call.env().containsValue(text)
                || call.stdin().firstBytes(1 << 15).toString().lines().anyMatch(text::equals);
    }

    /** Empty for a finding that is only a habit. */
    public static String of(CodeFinding finding) {
        String name = finding.detail();
        return switch (finding.kind()) {
            case STRING_IDENTITY ->
                "== and != ask whether two strings are one object, not whether their text is equal. Use equals(\""
                        + name + "\").";
            case DROPPED_RESULT ->
                name
                        + " changes nothing: it returns a new value, which this line drops. Assign the result to a variable.";
            case EMPTY_BODY ->
                "The ; after " + name
                        + " (...) is its whole body, so the code below it runs once, whatever the condition. Remove that ;.";
            case FALL_THROUGH ->
                "This case has no break, so the next case runs too. End it with break, or write the cases with ->.";
            case ASSIGNING_CONDITION ->
                "A single = assigns, so this condition changes " + name + " and does not test it. Use == to compare.";
            case HIDDEN_FIELD ->
                "With a type in front, this line declares a new variable, and the field " + name
                        + " keeps its old value. Leave the type out.";
            case READ_AND_DROPPED ->
                "Each call of " + name
                        + "() takes new input, so what the condition reads is lost. Read once for each turn, into a variable.";
            case SPLIT_AT_PATTERN ->
                "split takes a regular expression, in which " + name + " has a meaning of its own. Write \"\\\\" + name
                        + "\".";
            case PASTED_LITERAL ->
                "This text starts with a long dash, pasted from a document, and so never equals " + name
                        + ". Type the minus sign again.";
            case ASKS_ENVIRONMENT ->
                "No variable is named " + name + ". Give getenv the exact name, in capitals and without a $.";
            case ASKS_PROPERTY ->
                name + " is a variable of the environment, and getProperty does not look there. Use System.getenv.";
            case SKIPS_FIRST_ARGUMENT ->
                "This loop starts at 1, and so skips the first argument. In Java that is args[0]: the program's name is not in args.";
            case IGNORES_LOOP_VARIABLE -> "This loop works on args[0] in every turn. Use its variable, " + name + ".";
            case ARGUMENTS_NULL -> "args is never null: without arguments it is empty. Test args.length == 0.";
            case MISSES_INDEX_ZERO ->
                "indexOf returns 0 for a match at the very start, and -1 for none. Test with >= 0, or use contains.";
            case ADDS_CHAR ->
                "A char in single quotes is a number, so this + adds and does not join. Use double quotes.";
            case NEVER_COUNTS ->
                "This line does not add to " + name + ". Write " + name + "++, or " + name + " += with the + first.";
            case LEFT_OPEN, SWALLOWED, DEFAULT_CHARSET, LONG_METHOD -> "";
        };
    }

    /** Whether a program can do this and still be right, so that any other cause goes before it. */
    public static boolean mayBeHarmless(CodeFinding finding) {
        return Set.of(
                        FindingKind.DROPPED_RESULT,
                        FindingKind.FALL_THROUGH,
                        FindingKind.HIDDEN_FIELD,
                        FindingKind.MISSES_INDEX_ZERO)
                .contains(finding.kind());
    }
}
