package kata.engine.expect;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import kata.engine.run.Outcome;
import kata.harness.data.Text;
import kata.harness.data.Tree;

/** The expectations that golden cases and properties are both made of. */
public final class Expect {
    private static final String STDOUT = "you wrote";

    private Expect() {}

    /** It stayed within the limits, and showed no stack trace. */
    public static Expectation cleanEnd() {
        return trial -> Endings.limitPassed(trial).or(() -> Endings.crash(trial));
    }

    public static Expectation stdout(Text expected) {
        return trial -> differing(expected, trial.outcome().stdout(), STDOUT, trial);
    }

    /** The same lines, in whatever order; a line may also end in NUL. */
    public static Expectation stdoutInAnyOrder(Text expected) {
        return trial -> differing(sorted(expected), sorted(trial.outcome().stdout()), STDOUT, trial)
                .map(mismatch -> mismatch.after("Lines may come in any order, so both sides are shown sorted."));
    }

    /** The same words on the same lines, however many blanks stand around them. */
    public static Expectation stdoutAsFields(Text expected) {
        return trial -> differing(squeezed(expected), squeezed(trial.outcome().stdout()), STDOUT, trial)
                .map(mismatch -> mismatch.after("Column widths are free, so both sides are shown with single spaces."));
    }

    public static Expectation stdoutHas(String part) {
        return trial -> lacking(part, trial.outcome().stdout(), "Standard output", STDOUT)
                .map(mismatch -> mismatch.because(
                        trial.outcome().stderr().toString().contains(part)
                                ? "That text went to standard error. What the user asked for belongs on System.out."
                                : ""));
    }

    public static Expectation status(int expected) {
        return trial -> {
            Outcome outcome = trial.outcome();
            if (outcome.status() == expected) {
                return Optional.empty();
            }
            return Optional.of(Mismatch.of(
                    "The exit status was " + outcome.status() + ", and should be " + expected + ".",
                    Causes.ofStatus(expected, outcome.status())));
        };
    }

    /** It was still running when the check stopped it. */
    public static Expectation stillRunning() {
        return trial -> trial.outcome().ending() == Outcome.Ending.STOPPED
                ? Optional.empty()
                : Optional.of(Mismatch.of("The program ended by itself, and should keep running.", ""));
    }

    public static Expectation stderr(Text expected) {
        if (expected.isEmpty()) {
            return trial -> trial.outcome().stderr().isEmpty()
                    ? Optional.empty()
                    : Optional.of(Mismatch.of("Standard error should be empty.", Causes.CHATTER));
        }
        return trial -> differing(expected, trial.outcome().stderr(), "stderr", trial)
                .map(mismatch -> mismatch.after("Standard error must hold exactly this message.")
                        .because(""));
    }

    public static Expectation someStderr() {
        return trial -> trial.outcome().stderr().toString().isBlank()
                ? Optional.of(Mismatch.of(
                        "Standard error is empty, and should say what went wrong.",
                        Causes.ofSilence(trial.outcome().stdout())))
                : Optional.empty();
    }

    public static Expectation stderrHas(String part) {
        return trial -> lacking(part, trial.outcome().stderr(), "Standard error", "stderr");
    }

    /** The folder holds exactly these entries. */
    public static Expectation files(Tree expected) {
        return trial -> LeftFiles.compare(expected, trial, true);
    }

    /** The folder holds at least these entries. */
    public static Expectation someFiles(Tree expected) {
        return trial -> LeftFiles.compare(expected, trial, false);
    }

    static Optional<Mismatch> differing(Text expected, Text actual, String label, Trial trial) {
        return expected.equals(actual)
                ? Optional.empty()
                : Optional.of(new Mismatch(
                        Difference.rows(expected, actual, label),
                        Causes.ofText(expected, actual, trial, label.equals(STDOUT))));
    }

    private static Optional<Mismatch> lacking(String part, Text actual, String stream, String label) {
        if (actual.toString().contains(part)) {
            return Optional.empty();
        }
        return Optional.of(new Mismatch(
                List.of(
                        Mismatch.Row.sentence(stream + " should mention \"" + Visible.line(part) + "\"."),
                        new Mismatch.Row(label, Visible.text(actual))),
                ""));
    }

    private static Text sorted(Text text) {
        return rewritten(
                text, raw -> Stream.of(raw.split("(?<=[\n\0])")).sorted().collect(joining()));
    }

    private static Text squeezed(Text text) {
        return rewritten(text, raw -> raw.replaceAll("[ \t]+", " ").replaceAll("(?md)^ | $", ""));
    }

    private static Text rewritten(Text text, UnaryOperator<String> change) {
        return Text.of(change.apply(Causes.raw(text)).getBytes(ISO_8859_1));
    }
}
