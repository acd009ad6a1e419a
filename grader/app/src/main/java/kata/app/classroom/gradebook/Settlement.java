package kata.app.classroom.gradebook;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import kata.engine.course.Policy;
import kata.engine.io.Prose;
import org.jspecify.annotations.Nullable;

/**
 * The way from what work earned to its grade: further days, grace days, the penalty, points, and last a replaced grade.
 *
 * @param earned the weighted share of the points, from 0 to 1; null where there is no graded work
 * @param daysOver the begun days after the due date or an extension
 * @param graceLeft the student's grace days before this assignment
 */
public record Settlement(
        @Nullable Double earned, long daysOver, List<Adjustment> adjustments, Policy policy, long graceLeft) {
    public long daysLate() {
        return Math.max(0, daysOver - furtherDays());
    }

    /** None is spent where lateness would cost nothing. */
    public long graceUsed() {
        return isDecided() || policy.penaltyPerDay() == 0 ? 0 : Math.min(daysLate(), graceLeft);
    }

    /** As a percentage of the grade. */
    public double penalty() {
        return isDecided() ? 0 : Math.min((daysLate() - graceUsed()) * policy.penaltyPerDay(), policy.mostPenalty());
    }

    /** Whether the instructor has excused the student or set the grade. */
    public boolean isDecided() {
        return decisions().size() == 1;
    }

    public boolean isExcused() {
        return isDecided() && decisions().get(0).excused();
    }

    public double percent() {
        if (isDecided()) {
            return rounded(Objects.requireNonNullElse(decisions().get(0).grade(), 0.0));
        }
        return earned == null ? 0 : rounded(Math.max(0, afterPenalty(earned) + points()));
    }

    /** Each change, in sentences that the student may read. */
    public List<String> changes() {
        if (isDecided()) {
            return List.of(
                    isExcused()
                            ? "Excused by the instructor."
                            : "The instructor set the grade to " + Prose.points(percent()) + "%.");
        }
        List<String> changes = new ArrayList<>();
        if (earned == null) {
            return changes;
        }
        if (furtherDays() > 0 && daysOver > 0) {
            changes.add("The instructor allowed " + Prose.count(furtherDays(), "further day") + ".");
        }
        if (graceUsed() > 0) {
            changes.add(Prose.count(graceUsed(), "grace day") + " spent.");
        }
        if (penalty() > 0) {
            changes.add("A penalty of " + Prose.points(penalty()) + "% for "
                    + Prose.count(daysLate() - graceUsed(), "late day") + " leaves "
                    + Prose.points(afterPenalty(earned)) + "%.");
        }
        if (points() != 0) {
            changes.add("The instructor " + (points() > 0 ? "added " : "took off ") + Prose.points(Math.abs(points()))
                    + " percentage points.");
        }
        return changes;
    }

    public List<String> comments() {
        return adjustments.stream()
                .map(Adjustment::comment)
                .filter(comment -> !comment.isEmpty())
                .distinct()
                .toList();
    }

    /** Empty unless rows disagree on the grade. */
    public String doubt() {
        return decisions().size() < 2
                ? ""
                : "Rows "
                        + decisions().stream()
                                .map(row -> Long.toString(row.row()))
                                .collect(joining(" and "))
                        + " of the adjustments give different grades, so none of them counts.";
    }

    private List<Adjustment> decisions() {
        Set<String> seen = new HashSet<>();
        return adjustments.stream()
                .filter(row -> row.decides() && seen.add(String.valueOf(row.grade())))
                .toList();
    }

    private long furtherDays() {
        return adjustments.stream().mapToLong(Adjustment::days).sum();
    }

    private double points() {
        return adjustments.stream().mapToDouble(Adjustment::points).sum();
    }

    private double afterPenalty(double share) {
        return rounded(share * (100 - penalty()));
    }

    /** To the two decimals that every sheet shows. */
    public static double rounded(double percent) {
        return Math.round(percent * 100 + 1e-6) / 100.0;
    }
}
