package kata.app.author;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import kata.app.grading.reference.SolutionStep;
import kata.engine.build.LabCompiler;
import kata.engine.course.Lab;
import kata.engine.course.LabStage;
import kata.engine.judge.Check;
import kata.engine.judge.CheckResult;
import kata.engine.judge.Checks;
import kata.engine.judge.Judge;
import kata.engine.judge.JudgingContext;
import kata.engine.run.Runner;
import kata.engine.run.warm.ReusableWorker;
import kata.engine.show.ResultScreens;
import kata.engine.show.Style;

/** Proves that each step of a reference passes its stage and all before it, and not the next. */
final class StepAudit {
    private StepAudit() {}

    static Proof of(Checks checks, List<SolutionStep> steps, LabAudit.Effort effort, ReusableWorker worker) {
        return Proof.of(
                "each step passes its stage and those before it, and not the next (" + steps.size() + ")",
                // The last step is the reference, which has its own proof.
                effort.places(steps.size() - 1)
                        .mapToObj(index -> fault(checks, steps.get(index), index, effort.checks(), worker))
                        .flatMap(Optional::stream)
                        .toList());
    }

    private static Optional<String> fault(
            Checks checks, SolutionStep step, int index, Predicate<Check> toPass, ReusableWorker worker) {
        Lab lab = checks.lab();
        String who = "The step '" + step.stage().id() + "'";
        try (LabCompiler compiler = new LabCompiler(step.after())) {
            Runner runner = worker.open(compiler.build(lab).require(who));
            Judge judge = new Judge(checks, new JudgingContext(lab.id(), runner, JudgingContext.DEFAULT_SEED, false));
            Function<LabStage, Optional<CheckResult>> failure = stage -> checks.of(stage).stream()
                    .filter(check -> lab.stages().indexOf(stage) > index || toPass.test(check))
                    .map(check -> judge.verdict(check).result())
                    .filter(CheckResult::failed)
                    .findFirst();
            for (LabStage stage : lab.stages().subList(0, index + 1)) {
                Optional<CheckResult> failed = failure.apply(stage);
                if (failed.isPresent()) {
                    return Optional.of(who + " fails the stage '" + stage.id() + "':\n"
                            + new ResultScreens(Style.PLAIN).check(failed.get(), ""));
                }
            }
            LabStage next = lab.stages().get(index + 1);
            return failure.apply(next).isEmpty() && judge.stage(next).count(CheckResult.Status.SKIPPED) == 0
                    ? Optional.of(
                            who + " already passes the stage '" + next.id() + "'. Leave that work to the next step.")
                    : Optional.empty();
        }
    }
}
