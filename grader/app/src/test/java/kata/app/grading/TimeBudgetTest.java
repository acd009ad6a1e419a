package kata.app.grading;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import kata.engine.code.CodeLine;
import kata.engine.run.Invocation;
import kata.engine.run.Outcome;
import kata.engine.run.Runner;
import kata.harness.data.Text;
import kata.harness.data.Tree;
import org.junit.jupiter.api.Test;

class TimeBudgetTest {
    private static final Outcome FINE = new Outcome(Outcome.Ending.EXITED, 0, Text.EMPTY, Text.EMPTY, Tree.EMPTY);

    private static Outcome runWithin(TimeBudget budget) {
        try (Runner runner = budget.limit("head", call -> FINE)) {
            return runner.run(Invocation.of(List.of()));
        }
    }

    @Test
    void aLabThatHasUsedItsShareTimesOutAndIsNamed() {
        TimeBudget ample = new TimeBudget(Duration.ofDays(1), 2);
        assertThat(runWithin(ample)).isEqualTo(FINE);
        assertThat(ample.notes()).isEmpty();

        TimeBudget spent = new TimeBudget(Duration.ZERO, 2);
        assertThat(runWithin(spent).ending()).isEqualTo(Outcome.Ending.TIME_LIMIT);
        assertThat(spent.notes()).singleElement().asString().startsWith("head used up its share");
    }

    @Test
    void aLabThatIsOutOfTimeIsNotRunToExplainItself() {
        CodeLine loop = new CodeLine("Head.java", 1, "while (true) {}");
        Runner looping = new Runner() {
            @Override
            public Outcome run(Invocation call) {
                return Outcome.killed(Outcome.Ending.TIME_LIMIT);
            }

            @Override
            public Optional<CodeLine> trace(Invocation call, List<CodeLine> watched) {
                return Optional.of(loop);
            }
        };
        Invocation call = Invocation.of(List.of());
        assertThat(new TimeBudget(Duration.ofHours(1), 1).limit("head", looping).trace(call, List.of()))
                .contains(loop);
        assertThat(new TimeBudget(Duration.ZERO, 1).limit("head", looping).trace(call, List.of()))
                .isEmpty();
    }
}
