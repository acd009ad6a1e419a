package kata.engine.judge;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import kata.engine.code.CodeFinding;
import kata.engine.expect.CheckFailure;
import kata.engine.expect.Mismatch;
import kata.engine.explain.LimitCauses;
import kata.engine.explain.SlipCauses;
import kata.engine.run.CompletedRun;
import kata.engine.run.Outcome;

/** Runs a failed call once more, to find the learner's line behind it. Only a stage's first failure is worth that time. */
final class FailureTracer {
    private static final Set<Outcome.Ending> ENDLESS = Set.of(
            Outcome.Ending.TIME_LIMIT,
            Outcome.Ending.OUTPUT_LIMIT,
            Outcome.Ending.DISK_LIMIT,
            Outcome.Ending.MEMORY_LIMIT);

    private final JudgingContext context;
    private final Set<String> tracedStages = new HashSet<>();

    FailureTracer(JudgingContext context) {
        this.context = context;
    }

    CheckFailure explain(Check check, CheckFailure failure) {
        CompletedRun run = failure.run();
        if (!context.shrinks()
                || run.call().isHeavy()
                || !run.call().steps().isEmpty()
                || !tracedStages.add(check.stage())) {
            return failure;
        }
        return new CheckFailure(
                run,
                slip(run, failure.mismatch())
                        .or(() -> loop(run, failure.mismatch()))
                        .orElse(failure.mismatch()));
    }

    private Optional<Mismatch> slip(CompletedRun run, Mismatch mismatch) {
        List<CodeFinding> suspects = SlipCauses.suspects(run).stream()
                .filter(suspect -> mismatch.cause().isEmpty() || !SlipCauses.mayBeHarmless(suspect))
                .toList();
        return suspects.isEmpty() || mayWait(run)
                ? Optional.empty()
                : context.trace(
                                run.call(),
                                suspects.stream().map(CodeFinding::line).toList())
                        .flatMap(line -> suspects.stream()
                                .filter(suspect -> suspect.line().equals(line))
                                .findFirst())
                        .map(reached -> mismatch.plus(Mismatch.ScreenRow.of("it ran", reached.line()))
                                .because(SlipCauses.of(reached)));
    }

    private Optional<Mismatch> loop(CompletedRun run, Mismatch mismatch) {
        boolean endless = ENDLESS.contains(run.outcome().ending())
                || run.outcome().stderr().toString().contains("OutOfMemoryError");
        return !endless || mayWait(run)
                ? Optional.empty()
                : context.trace(run.call(), List.of())
                        .map(head -> mismatch.plus(Mismatch.ScreenRow.of("it loops", head))
                                .because(LimitCauses.ofLoop(head)));
    }

    /** Such a run would only use up the clock a second time. */
    private static boolean mayWait(CompletedRun run) {
        return run.outcome().ending() == Outcome.Ending.TIME_LIMIT
                && run.code().has("(Thread|TimeUnit)\\.(sleep|join)|Object\\.wait|\\w+\\.(await|park\\w*)");
    }
}
