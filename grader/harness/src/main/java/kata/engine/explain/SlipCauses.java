package kata.engine.explain;

import java.util.List;
import kata.engine.code.CodeFinding;
import kata.engine.code.CodeFinding.FindingKind;
import kata.engine.run.CompletedRun;
import kata.engine.run.Invocation;

/** Code that hardly ever does what was meant. It counts as a cause only where the failed run went through it. */
public final class SlipCauses {
    private SlipCauses() {}

    /** Those that could have spoiled this run. */
    public static List<CodeFinding> suspects(CompletedRun run) {
        return run.code().findings().stream()
                .filter(finding -> !of(finding).isEmpty())
                .filter(finding ->
                        finding.kind() != FindingKind.STRING_IDENTITY || isGiven(finding.detail(), run.call()))
                .toList();
    }

    /** Comparing with == goes wrong only where the text is equal. */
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
            case LEFT_OPEN, SWALLOWED, DEFAULT_CHARSET, LONG_METHOD -> "";
        };
    }
}
