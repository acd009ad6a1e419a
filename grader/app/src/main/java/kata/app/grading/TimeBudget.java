package kata.app.grading;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import kata.engine.code.CodeLine;
import kata.engine.code.ProgramCode;
import kata.engine.run.Invocation;
import kata.engine.run.Outcome;
import kata.engine.run.Runner;

/** Shares a service's time limit among the labs, so that one slow program cannot cost the others' points. */
public final class TimeBudget {
    private final long end;
    private final SortedSet<String> overrun = new TreeSet<>();
    private final Map<String, Long> deadlines = new HashMap<>();
    private int labsLeft;

    public TimeBudget(Duration total, int labs) {
        this.end = System.nanoTime() + total.toNanos();
        this.labsLeft = labs;
    }

    /** Once the lab has used its share of what is left, each further run counts as a time-out. */
    public Runner limit(String lab, Runner runner) {
        long deadline = deadlines.computeIfAbsent(
                lab, first -> System.nanoTime() + (end - System.nanoTime()) / Math.max(1, labsLeft--));
        BooleanSupplier inTime = () -> System.nanoTime() - deadline < 0;
        return new Runner() {
            @Override
            public Outcome run(Invocation call) {
                if (inTime.getAsBoolean()) {
                    return runner.run(call);
                }
                overrun.add(lab);
                return Outcome.killed(Outcome.Ending.TIME_LIMIT);
            }

            @Override
            public ProgramCode code() {
                return runner.code();
            }

            @Override
            public Optional<CodeLine> trace(Invocation call, List<CodeLine> watched) {
                return inTime.getAsBoolean() ? runner.trace(call, watched) : Optional.empty();
            }

            @Override
            public void close() {
                runner.close();
            }
        };
    }

    public List<String> notes() {
        return overrun.stream()
                .map(
                        lab -> lab
                                + " used up its share of the grading time, so its last checks count as time-outs. Mend its first time-out, and submit again.")
                .toList();
    }
}
