package kata.engine.judge;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import kata.engine.build.BuildResult;
import kata.engine.build.Candidate;
import kata.engine.build.SourceChoice;
import kata.engine.io.Prose;
import kata.engine.run.Program;
import kata.engine.run.Runner;

/**
 * Judges what a {@link SourceChoice} found, and counts the best.
 *
 * @param how such as {@link Judge#everyStage}
 */
public record ChoiceJudge(Checks checks, Function<Program, Runner> open, long seed, Function<Judge, LabResult> how) {
    /** A result, and the build that earned it. */
    public record Counted(LabResult result, BuildResult build) {}

    public Counted best(SourceChoice choice) {
        List<Counted> all = choice.candidates().stream().map(this::judge).toList();
        Counted best = all.stream()
                .max(Comparator.comparingDouble((Counted each) -> each.result().score())
                        .thenComparing(each -> each.build() instanceof BuildResult.Ready))
                .orElseThrow();
        if (all.size() == 1 && !choice.leftSomeOut()) {
            return best;
        }
        String scores = all.stream()
                .map(each ->
                        telling(each.result(), all.stream().map(Counted::result).toList()) + " earns " + points(each))
                .collect(joining(", "));
        return new Counted(
                best.result()
                        .doubted(List.of("Nothing decides between copies of the work, so the best counts: " + scores
                                + "." + (choice.leftSomeOut() ? " There are more, which were not graded." : ""))),
                best.build());
    }

    /** The rule has decided, but a person should know where it cost points. */
    public List<String> betterPassedOver(SourceChoice choice, LabResult counted) {
        List<Candidate> others = counted.done() ? List.of() : choice.passedOver();
        Stream<String> better = others.stream()
                .limit(SourceChoice.MOST_CANDIDATES)
                .map(this::judge)
                .filter(other -> other.result().score() > counted.score())
                .map(other -> telling(other.result(), List.of(counted)) + " does not count, and would earn "
                        + points(other) + ".");
        return Stream.concat(
                        better,
                        others.stream()
                                .skip(SourceChoice.MOST_CANDIDATES)
                                .map(more -> "There are more copies of the work than were tried."))
                .toList();
    }

    private Counted judge(Candidate candidate) {
        if (!(candidate.build() instanceof BuildResult.Ready ready)) {
            return new Counted(LabResult.ungraded(checks, candidate.build()).of(candidate), candidate.build());
        }
        try (Runner runner = open.apply(ready.program())) {
            return new Counted(how.apply(new Judge(checks, runner, seed)).of(candidate), ready);
        }
    }

    /** The first of its files that not all of the others use. */
    private static String telling(LabResult one, List<LabResult> others) {
        return one.sources().stream()
                .filter(file ->
                        !others.stream().allMatch(other -> other.sources().contains(file)))
                .findFirst()
                .orElse(one.file());
    }

    private static String points(Counted counted) {
        return Prose.points(counted.result().score());
    }
}
