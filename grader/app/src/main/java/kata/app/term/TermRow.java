package kata.app.term;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kata.app.classroom.GradeLedger;
import kata.app.classroom.gradebook.Adjustment;
import kata.app.classroom.gradebook.Settlement;
import kata.app.sheet.MessageNames;
import kata.app.sheet.SheetLayout;
import kata.engine.io.Prose;

/**
 * One person's term.
 *
 * @param results one for each assignment, in the term's order
 */
record TermRow(Person person, List<PartResult> results, long graceLeft, String review) {
    static final int BEHIND_BELOW = 50;

    /** @param work the id of the submission; empty if there is none */
    record PartResult(TermPart part, String work, Settlement settled) {
        boolean isMissing() {
            return work.isEmpty() && !settled.isDecided();
        }

        boolean isUngraded() {
            return !work.isEmpty() && settled.earned() == null && !settled.isDecided();
        }

        boolean counts() {
            return !settled.isExcused();
        }

        /** As a sheet has it. */
        String cell() {
            return isUngraded() ? "" : counts() ? Prose.points(settled.percent()) : "EX";
        }
    }

    /**
     * Spends the grace days in the order of the assignments.
     *
     * @param adjustments those for this person in one assignment
     */
    static TermRow of(Person person, List<TermPart> parts, int graceDays, IntFunction<List<Adjustment>> adjustments) {
        List<PartResult> results = new ArrayList<>();
        List<String> review = new ArrayList<>(person.doubts);
        long graceLeft = graceDays;
        for (int place = 0; place < parts.size(); place++) {
            TermPart part = parts.get(place);
            GradeLedger.LedgerLine line = person.lines.getOrDefault(
                    place, new GradeLedger.LedgerLine("", List.of(), List.of(), "", "", null, 0, List.of(), ""));
            Settlement settled = new Settlement(
                    line.earned(),
                    line.daysOver(),
                    adjustments.apply(place),
                    part.ledger().policy(),
                    graceLeft);
            graceLeft -= settled.graceUsed();
            results.add(new PartResult(part, line.work(), settled));
            boolean reopened = line.earned() != null
                    && !settled.isDecided()
                    && line.adjustments().stream().anyMatch(Adjustment::decides)
                    && line.review().isEmpty();
            Stream.of(
                            reopened
                                    ? "Its grade is no longer set by hand. Run kata class again, to see whether it needs review."
                                    : "",
                            settled.isDecided() ? "" : line.review(),
                            line.review().contains(settled.doubt()) ? "" : settled.doubt())
                    .filter(reason -> !reason.isEmpty())
                    .forEach(reason -> review.add(part.name() + ": " + reason));
        }
        return new TermRow(person, results, graceLeft, String.join(" ", review));
    }

    /**
     * Flags what the instructor's own sheet knows better: an excusal, or a grade for work that kata misses.
     *
     * @param cells this person's, one for each assignment
     */
    TermRow comparedWith(List<String> cells, SheetLayout layout) {
        String reasons = IntStream.range(0, results.size())
                .filter(place -> layout.protects(cells.get(place))
                        ? results.get(place).counts()
                        : results.get(place).isMissing() && cells.get(place).matches(".*[1-9].*"))
                .mapToObj(place -> " " + results.get(place).part().name() + ": The sheet has "
                        + MessageNames.quoted(cells.get(place))
                        + ", which the total does not follow. Put it into the adjustments.")
                .collect(joining());
        return new TermRow(person, results, graceLeft, (review + reasons).strip());
    }

    /** Whether work counts as 0 that may only have gone astray. */
    boolean hasDoubtfulGap() {
        return !review.isEmpty() && results.stream().anyMatch(PartResult::isMissing);
    }

    /** The weighted mean of what counts. Empty if nothing does, or if the grader failed on some of it. */
    OptionalDouble total() {
        List<PartResult> counted = results.stream().filter(PartResult::counts).toList();
        double weights = counted.stream()
                .mapToDouble(result -> result.part().ledger().weight())
                .sum();
        return weights == 0 || isUngraded()
                ? OptionalDouble.empty()
                : OptionalDouble.of(Settlement.rounded(counted.stream()
                                .mapToDouble(result -> result.part().ledger().weight()
                                        * result.settled().percent())
                                .sum()
                        / weights));
    }

    boolean isUngraded() {
        return results.stream().anyMatch(PartResult::isUngraded);
    }

    String totalCell() {
        return total().isPresent() ? Prose.points(total().getAsDouble()) : isUngraded() ? "" : "EX";
    }

    /** Why this person is falling behind; empty if they are not. */
    String behind() {
        Optional<PartResult> latest = results.stream()
                .filter(result -> result.counts() && !result.isUngraded())
                .reduce((earlier, later) -> later)
                .filter(result -> result.settled().percent() < BEHIND_BELOW);
        return latest.map(result -> "The latest work, " + result.part().name() + ", is "
                        + (result.isMissing() ? "missing." : "below " + BEHIND_BELOW + "%."))
                .orElse(total().orElse(100) < BEHIND_BELOW ? "The total is below " + BEHIND_BELOW + "%." : "");
    }

    String namesOf(Predicate<PartResult> chosen) {
        return results.stream()
                .filter(chosen)
                .map(result -> result.part().name())
                .collect(joining(" "));
    }

    String note() {
        return results.stream()
                .filter(result ->
                        result.isMissing() || !result.settled().changes().isEmpty())
                .map(result -> result.part().name() + ": "
                        + (result.isMissing()
                                ? "Missing, and counted as 0."
                                : String.join(" ", result.settled().changes())))
                .collect(joining(" "));
    }
}
