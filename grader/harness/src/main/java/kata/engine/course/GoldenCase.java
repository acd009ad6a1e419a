package kata.engine.course;

import java.util.List;
import java.util.Optional;
import kata.engine.expect.Expectation;
import kata.engine.expect.Mismatch;
import kata.engine.expect.Trial;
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

    public Optional<Mismatch> check(Trial trial) {
        return expectations.stream()
                .flatMap(expectation -> expectation.check(trial).stream())
                .findFirst()
                .map(mismatch -> explain(trial, mismatch));
    }

    private Mismatch explain(Trial trial, Mismatch mismatch) {
        return mistakes.stream()
                .filter(mistake -> mistake.signs().isEmpty()
                        ? mismatch.cause().isEmpty()
                        : !trial.outcome().ending().isLimit()
                                && mistake.signs().stream()
                                        .allMatch(sign -> sign.check(trial).isEmpty()))
                .findFirst()
                .map(mistake -> mismatch.because(mistake.cause()))
                .orElse(mismatch);
    }
}
