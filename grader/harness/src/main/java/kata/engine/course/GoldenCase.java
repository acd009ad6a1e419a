package kata.engine.course;

import java.util.List;
import java.util.Optional;
import kata.engine.expect.Expectation;
import kata.engine.expect.Mismatch;
import kata.engine.run.CompletedRun;
import kata.engine.run.Invocation;

/**
 * One run with its expected outcome.
 *
 * @param mistakes outcomes that give a known mistake away
 */
public record GoldenCase(
        String stage, String name, Invocation call, List<Expectation> expectations, List<Mistake> mistakes) {

    /** A mistake without signs is assumed whenever no other cause is found. */
    public record Mistake(List<Expectation> signs, String cause) {}

    public Optional<Mismatch> check(CompletedRun run) {
        return expectations.stream()
                .flatMap(expectation -> expectation.check(run).stream())
                .findFirst()
                .map(mismatch -> explain(run, mismatch));
    }

    private Mismatch explain(CompletedRun run, Mismatch mismatch) {
        return mistakes.stream()
                .filter(mistake -> mistake.signs().isEmpty()
                        ? mismatch.cause().isEmpty()
                        : !run.outcome().ending().isLimit()
                                && mistake.signs().stream()
                                        .allMatch(sign -> sign.check(run).isEmpty()))
                .findFirst()
                .map(mistake -> mismatch.because(mistake.cause()))
                .orElse(mismatch);
    }
}
