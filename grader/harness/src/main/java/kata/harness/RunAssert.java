package kata.harness;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import kata.engine.expect.CheckFailure;
import kata.engine.expect.Expect;
import kata.engine.expect.Expectation;
import kata.engine.expect.Mismatch;
import kata.engine.io.Printable;
import kata.engine.run.CompletedRun;
import kata.harness.data.Text;
import kata.harness.data.Tree;
import org.assertj.core.api.AbstractAssert;

/** AssertJ assertions on a {@link Run}. Each failure is a screen that shows the command, its input and the difference. */
public final class RunAssert extends AbstractAssert<RunAssert, Run> {
    private boolean shouldSucceed;

    private RunAssert(Run run) {
        super(run, RunAssert.class);
    }

    public static RunAssert assertThat(Run run) {
        return new RunAssert(run);
    }

    /** Status 0, and nothing on standard error. */
    public RunAssert succeeds() {
        return exitsWith(0).meets(Expect.stderr(Text.EMPTY));
    }

    /** That status, and a message on standard error. */
    public RunAssert failsWith(int status) {
        return exitsWith(status).meets(Expect.someStderr());
    }

    /** That status, whatever is on standard error. */
    public RunAssert exitsWith(int status) {
        shouldSucceed = status == 0;
        return meets(Expect.status(status));
    }

    /** Standard output is exactly these bytes. */
    public RunAssert printed(Text expected) {
        return meets(Expect.stdout(expected));
    }

    public RunAssert printed(String expected) {
        return printed(Text.of(expected));
    }

    /** Standard output has exactly these lines, in whatever order. */
    public RunAssert printedInAnyOrder(Text expected) {
        return meets(Expect.stdoutInAnyOrder(expected));
    }

    /** Standard output has these words on these lines, however many blanks stand around them. */
    public RunAssert printedFields(Text expected) {
        return meets(Expect.stdoutAsFields(expected));
    }

    /** Standard error contains this text. */
    public RunAssert complainedAbout(String culprit) {
        return meets(Expect.stderrHas(culprit));
    }

    /** The scratch folder holds exactly this tree afterwards. */
    public RunAssert left(Tree expected) {
        return meets(Expect.files(expected));
    }

    public RunAssert changedNoFile() {
        return left(actual.completed().call().files());
    }

    /** For a rule that no other assertion states. The sentence is shown, with the output, if it does not hold. */
    public RunAssert obeys(String rule, Predicate<Run> holds) {
        return meets(run -> holds.test(actual)
                ? Optional.empty()
                : Optional.of(new Mismatch(
                        List.of(
                                Mismatch.ScreenRow.sentence(Printable.line(rule, 300)),
                                new Mismatch.ScreenRow(
                                        "you wrote",
                                        Printable.text(run.outcome().stdout()))),
                        "")));
    }

    private RunAssert meets(Expectation expectation) {
        CompletedRun run = actual.completed();
        expectation.check(run).ifPresent(mismatch -> {
            throw new CheckFailure(run, shouldSucceed ? mismatch.ofValidCall(run) : mismatch);
        });
        return this;
    }
}
