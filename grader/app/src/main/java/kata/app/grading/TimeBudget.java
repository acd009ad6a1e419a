package kata.app.grading;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import kata.engine.code.CodeLine;
import kata.engine.code.ProgramCode;
import kata.engine.run.Invocation;
import kata.engine.run.Outcome;
import kata.engine.run.Runner;

/** Shares a service's time limit among the labs, so that one slow program cannot cost the others' points. */
public final class TimeBudget {
    private static final Duration MOST_TRACING = Duration.ofSeconds(20);

    private long end;
    private long tracing;
    private final SortedSet<String> overrun = new TreeSet<>();
    private final Map<String, Long> deadlines = new HashMap<>();
    private int labsLeft;

    public TimeBudget(Duration total, int labs) {
        this.end = System.nanoTime() + total.toNanos();
        this.labsLeft = labs;
    }

    /** Once the lab has used its share of what is left, each further run counts as a time-out. */
    public Runner limit(String lab, Runner runner) {
        deadlines.computeIfAbsent(
                lab, first -> System.nanoTime() + (end - System.nanoTime()) / Math.max(1, labsLeft--));
        return new Runner() {
            @Override
            public Outcome run(Invocation call) {
                if (isInTime(lab)) {
                    return runner.run(call);
                }
                overrun.add(lab);
                return Outcome.killed(Outcome.Ending.TIME_LIMIT);
            }

            @Override
            public ProgramCode code() {
                return runner.code();
            }

            /** Explaining a failure has a little time of its own, so that it never costs a check its turn. */
            @Override
            public Optional<CodeLine> trace(Invocation call, List<CodeLine> watched) {
                if (!isInTime(lab) || tracing > MOST_TRACING.toNanos()) {
                    return Optional.empty();
                }
                long start = System.nanoTime();
                Optional<CodeLine> line = runner.trace(call, watched);
                long spent = System.nanoTime() - start;
                tracing += spent;
                end += spent;
                deadlines.merge(lab, spent, Long::sum);
                return line;
            }

            @Override
            public void close() {
                runner.close();
            }
        };
    }

    private boolean isInTime(String lab) {
        return System.nanoTime() - deadlines.getOrDefault(lab, end) < 0;
    }

    public List<String> notes() {
        return overrun.stream()
                .map(
                        lab -> lab
                                + " used up its share of the grading time, so its last checks count as time-outs. Mend its first time-out, and submit again.")
                .toList();
    }
}
