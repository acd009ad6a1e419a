package kata.engine.expect;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import kata.engine.explain.OutputCauses;
import kata.engine.explain.StatusCauses;
import kata.engine.io.Printable;
import kata.engine.run.CompletedRun;
import kata.engine.run.Outcome;
import kata.engine.run.Requirements;
import kata.harness.data.Text;
import kata.harness.data.Tree;

/** The expectations that golden cases and properties are both made of. */
public final class Expect {
    private static final String STDOUT = "you wrote";

    private Expect() {}

    /** It stayed within the limits, and showed no stack trace. */
    public static Expectation cleanEnd() {
        return run -> AbnormalEnd.limitPassed(run).or(() -> AbnormalEnd.crash(run));
    }

    public static Expectation stdout(Text expected) {
        return run -> differing(expected, run.outcome().stdout(), STDOUT, run);
    }

    /** The same lines, in whatever order; a line may also end in NUL. */
    public static Expectation stdoutInAnyOrder(Text expected) {
        return run -> differing(sorted(expected), sorted(run.outcome().stdout()), STDOUT, run)
                .map(mismatch -> mismatch.after("Lines may come in any order, so both sides are shown sorted."));
    }

    /** The same words on the same lines, however many blanks stand around them. */
    public static Expectation stdoutAsFields(Text expected) {
        return run -> differing(squeezed(expected), squeezed(run.outcome().stdout()), STDOUT, run)
                .map(mismatch -> mismatch.after("Column widths are free, so both sides are shown with single spaces."));
    }

    public static Expectation stdoutHas(String part) {
        return run -> lacking(part, run.outcome().stdout(), "Standard output", STDOUT)
                .map(mismatch -> mismatch.because(
                        run.outcome().stderr().toString().contains(part) ? OutputCauses.ON_STDERR : ""));
    }

    public static Expectation status(int expected) {
        return run -> {
            Outcome outcome = run.outcome();
            if (outcome.status() == expected) {
                return Optional.empty();
            }
            return Optional.of(Mismatch.of(
                    "The exit status was " + outcome.status() + ", and should be " + expected + ".",
                    StatusCauses.of(expected, run)));
        };
    }

    /** It was still running when the check stopped it. */
    public static Expectation stillRunning() {
        return run -> run.outcome().ending() == Outcome.Ending.STOPPED
                ? Optional.empty()
                : Optional.of(Mismatch.of("The program ended by itself, and should keep running.", ""));
    }

    public static Expectation stderr(Text expected) {
        if (expected.isEmpty()) {
            return run -> run.outcome().stderr().isEmpty()
                    ? Optional.empty()
                    : Optional.of(Mismatch.of("Standard error should be empty.", OutputCauses.CHATTER));
        }
        return run -> differing(expected, run.outcome().stderr(), "stderr", run).map(mismatch -> {
            Requirements.HERE.checkMessage(expected.toString());
            return mismatch.after("Standard error must hold exactly this message.")
                    .because("");
        });
    }

    public static Expectation someStderr() {
        return run -> run.outcome().stderr().toString().isBlank()
                ? Optional.of(Mismatch.of(
                        "Standard error is empty, and should say what went wrong.",
                        OutputCauses.ofSilence(run.outcome().stdout())))
                : Optional.empty();
    }

    public static Expectation stderrHas(String part) {
        return run -> lacking(part, run.outcome().stderr(), "Standard error", "stderr")
                .map(mismatch -> {
                    Requirements.HERE.checkMessage(part);
                    return mismatch;
                });
    }

    /** Skips the check where no program could leave these entries. */
    public static Expectation possibleHere(Tree expected) {
        return run -> {
            Requirements.HERE.check(expected);
            return Optional.empty();
        };
    }

    /** The folder holds exactly these entries. */
    public static Expectation files(Tree expected) {
        return run -> FolderComparison.compare(expected, run, true);
    }

    /** The folder holds at least these entries. */
    public static Expectation someFiles(Tree expected) {
        return run -> FolderComparison.compare(expected, run, false);
    }

    static Optional<Mismatch> differing(Text expected, Text actual, String label, CompletedRun run) {
        return expected.equals(actual)
                ? Optional.empty()
                : Optional.of(new Mismatch(
                        FirstDifference.rows(expected, actual, label),
                        OutputCauses.of(expected, actual, run, label.equals(STDOUT))));
    }

    private static Optional<Mismatch> lacking(String part, Text actual, String stream, String label) {
        if (actual.toString().contains(part)) {
            return Optional.empty();
        }
        return Optional.of(new Mismatch(
                List.of(
                        Mismatch.ScreenRow.sentence(stream + " should mention \"" + Printable.line(part) + "\"."),
                        new Mismatch.ScreenRow(label, Printable.text(actual))),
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
        return Text.of(change.apply(new String(text.bytes(), ISO_8859_1)).getBytes(ISO_8859_1));
    }
}
