package kata.app.grading.mutants;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kata.engine.judge.Check;
import kata.engine.judge.Checks;
import kata.engine.judge.Judge;
import kata.engine.judge.JudgingContext;
import kata.engine.run.Runner;

/** Tells whether some of a lab's checks catch a program. Those that caught the last one go first, as mutants come line by line. */
public final class MutantJudge {
    private final Checks checks;
    private final List<Check> order;

    public MutantJudge(Checks checks, List<Check> chosen) {
        this.checks = checks;
        this.order = new ArrayList<>(chosen);
    }

    public boolean fails(Runner runner) {
        Judge judge =
                new Judge(checks, new JudgingContext(checks.lab().id(), runner, JudgingContext.DEFAULT_SEED, false));
        Optional<Check> failed = order.stream()
                .filter(check -> judge.verdict(check).result().failed())
                .findFirst();
        failed.ifPresent(check -> {
            order.remove(check);
            order.add(0, check);
        });
        return failed.isPresent();
    }

    public static boolean isQuick(Check check) {
        return check instanceof Check.Golden data
                && !data.golden().call().isHeavy()
                && data.golden().call().steps().isEmpty();
    }
}
