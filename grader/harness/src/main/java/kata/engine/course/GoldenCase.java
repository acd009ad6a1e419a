package kata.engine.course;

import java.util.List;
import java.util.Optional;
import kata.engine.expect.Expect;
import kata.engine.expect.Expectation;
import kata.engine.expect.Mismatch;
import kata.engine.explain.RefusalCauses;
import kata.engine.os.NotOnThisPlatform;
import kata.engine.run.CompletedRun;
import kata.engine.run.Invocation;

/**
 * One run with its expected outcome.
 *
 * @param succeeds whether a right program ends with status 0
 * @param mistakes outcomes that give a known mistake away
 */
public record GoldenCase(
        String stage,
        String name,
        Invocation call,
        boolean succeeds,
        List<Expectation> expectations,
        List<Mistake> mistakes) {
    /**
     * One without signs fits no run.
     *
     * @param namesError whether a sign is about what the program says on standard error
     * @param namesStatus whether a sign is about its exit status
     */
    public record Mistake(List<Expectation> signs, boolean namesError, boolean namesStatus, String cause) {
        /** Output is also missing after a crash or a refusal, so there the signs must speak of that. */
        boolean fits(CompletedRun run, boolean refused) {
            boolean crashed = Expect.cleanEnd().check(run).isPresent();
            return !signs.isEmpty()
                    && !run.outcome().ending().isLimit()
                    && (namesError || !crashed)
                    && (namesError || namesStatus || !refused)
                    && signs.stream().allMatch(sign -> shows(sign, run));
        }

        /** A sign that this system cannot show must not turn the failure into a skip. */
        private static boolean shows(Expectation sign, CompletedRun run) {
            try {
                return sign.check(run).isEmpty();
            } catch (NotOnThisPlatform e) {
                return false;
            }
        }
    }

    public Optional<Mismatch> check(CompletedRun run) {
        return expectations.stream()
                .flatMap(expectation -> expectation.check(run).stream())
                .findFirst()
                .map(mismatch -> explain(run, mismatch));
    }

    private Mismatch explain(CompletedRun run, Mismatch mismatch) {
        Mismatch general = succeeds ? mismatch.ofValidCall(run) : mismatch;
        boolean refused = succeeds && !RefusalCauses.ofValidCall(run).isEmpty();
        return mistakes.stream()
                .filter(mistake -> mistake.fits(run, refused))
                .findFirst()
                .map(mistake -> mismatch.because(mistake.cause()))
                .orElse(general);
    }
}
