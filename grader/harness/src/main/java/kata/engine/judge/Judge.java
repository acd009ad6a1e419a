package kata.engine.judge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import kata.engine.course.GoldenCase;
import kata.engine.course.LabStage;
import kata.engine.expect.CheckFailure;
import kata.engine.os.NotOnThisPlatform;
import kata.engine.run.CompletedRun;
import kata.engine.run.Outcome;
import kata.engine.run.Runner;

/** Judges one program by one lab's checks. */
public final class Judge {
    /**
     * How a check went, with the run that shows it.
     *
     * @param run the run that failed; if none did, the last one
     */
    public record Verdict(CheckResult result, Optional<CompletedRun> run) {}

    private final Checks checks;
    private final JudgingContext context;
    private final FailureTracer tracer;
    private final Map<String, Verdict> verdicts = new HashMap<>();
    private Optional<SecondLane> lane = Optional.empty();

    public Judge(Checks checks, Runner runner, long seed) {
        this(checks, new JudgingContext(checks.lab().id(), runner, seed, true));
    }

    public Judge(Checks checks, JudgingContext context) {
        this.checks = checks;
        this.context = context;
        this.tracer = new FailureTracer(context);
    }

    /** What a grade is made of. */
    public LabResult everyStage() {
        return LabResult.graded(
                checks.lab(), checks.lab().stages().stream().map(this::stage).toList());
    }

    /** What a learner sees: the stages after a failing core stage stay locked. */
    public LabResult upToFirstFailure() {
        List<StageResult> stages = new ArrayList<>();
        for (LabStage stage : checks.lab().stages()) {
            boolean open = stages.stream().allMatch(earlier -> earlier.bonus() || earlier.passed());
            stages.add(open ? stage(stage) : blocked(checks, stage, "An earlier stage does not pass yet."));
        }
        return LabResult.graded(checks.lab(), stages);
    }

    /** The same result as {@code how} gives, sooner: checks that are expected to pass also run on a second runner of the program. */
    public LabResult helpedBy(Runner second, Set<String> expectedToPass, Function<Judge, LabResult> how) {
        List<Check> ahead = checks.lab().stages().stream()
                .flatMap(stage -> checks.of(stage).stream())
                .filter(check -> expectedToPass.contains(check.id()) && !verdicts.containsKey(check.id()))
                .toList();
        try (SecondLane opened = new SecondLane(ahead, context.with(second))) {
            lane = Optional.of(opened);
            return how.apply(this);
        } finally {
            lane = Optional.empty();
        }
    }

    static StageResult blocked(Checks checks, LabStage stage, String reason) {
        return StageResult.of(
                stage,
                checks.of(stage).stream()
                        .map(check -> CheckResult.blocked(check, reason))
                        .toList());
    }

    public StageResult stage(LabStage stage) {
        List<CheckResult> results = new ArrayList<>();
        String blocker = "";
        for (Check check : checks.of(stage)) {
            CheckResult result = blocker.isEmpty() ? verdict(check).result() : CheckResult.blocked(check, blocker);
            // A time-out on a small input is an endless loop, which each further check would wait for again.
            if (result.status() == CheckResult.Status.TIMEOUT
                    && !verdict(check).run().orElseThrow().call().isHeavy()) {
                blocker = "The stage stopped at the time-out of '" + check.name() + "'.";
            } else if (result.failed()
                    && results.stream().allMatch(earlier -> earlier.status() == CheckResult.Status.SKIPPED)) {
                blocker = "The stage's first check, '" + check.name() + "', must pass first.";
            }
            results.add(result);
        }
        return StageResult.of(stage, results);
    }

    /** Runs a check, unless this judge has already run it. */
    public Verdict verdict(Check check) {
        return verdicts.computeIfAbsent(check.id(), id -> context.during(() -> run(check)));
    }

    /** Counts a check as passed without running it. */
    public void grant(Check check) {
        verdicts.put(
                check.id(), new Verdict(CheckResult.of(check, CheckResult.Status.PASSED, "", ""), Optional.empty()));
    }

    private Verdict run(Check check) {
        SecondLane.LaneResult ahead = lane.map(second -> second.resultOf(check)).orElse(SecondLane.LaneResult.NOT_RUN);
        if (ahead.passed()) {
            return new Verdict(
                    CheckResult.of(check, CheckResult.Status.PASSED, "", ""),
                    ahead.runs().stream().findFirst());
        }
        context.adopt(ahead.runs());
        try {
            if (check instanceof Check.Golden data) {
                GoldenCase golden = data.golden();
                CompletedRun run = context.run(golden.call());
                golden.check(run).ifPresent(mismatch -> {
                    throw new CheckFailure(run, mismatch);
                });
            } else if (!context.passesKnownInputs(((Check.Coded) check).method())) {
                PropertyLauncher.run(((Check.Coded) check).method());
            }
            return new Verdict(CheckResult.of(check, CheckResult.Status.PASSED, "", ""), context.lastRun());
        } catch (NotOnThisPlatform e) {
            String reason = "Skipped: " + e.getMessage() + ".";
            return new Verdict(CheckResult.of(check, CheckResult.Status.SKIPPED, reason, ""), Optional.empty());
        } catch (CheckFailure failure) {
            return new Verdict(resultOf(check, tracer.explain(check, failure)), Optional.of(failure.run()));
        }
    }

    private CheckResult resultOf(Check check, CheckFailure failure) {
        Outcome.Ending ending = failure.run().outcome().ending();
        String origin = check.kind() != Check.CheckKind.PROPERTY
                ? ""
                : "A generated input" + (ending.isLimit() ? "" : ", shrunk") + " (seed " + context.seed() + "):\n";
        return CheckResult.of(
                check,
                ending == Outcome.Ending.TIME_LIMIT ? CheckResult.Status.TIMEOUT : CheckResult.Status.FAILED,
                origin + failure.getMessage(),
                failure.likelyCause());
    }
}
