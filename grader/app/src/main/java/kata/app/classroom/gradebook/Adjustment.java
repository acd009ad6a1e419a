package kata.app.classroom.gradebook;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import kata.app.sheet.NameForms;
import org.jspecify.annotations.Nullable;

/**
 * One row of the instructor's adjustments.
 *
 * @param assignment its name or title; empty for every assignment
 * @param days further days before the work is late
 * @param points percentage points on top, after the late penalty
 * @param grade replaces the grade; null if it does not
 */
public record Adjustment(
        long row,
        String student,
        String assignment,
        int days,
        double points,
        @Nullable Double grade,
        boolean excused,
        String comment) {
    public boolean isFor(String name, String title) {
        return assignment.isEmpty()
                || Stream.of(name, title).map(NameForms::squeezed).anyMatch(NameForms.squeezed(assignment)::equals);
    }

    /** Whether it gives a result also to somebody who handed in nothing. */
    public boolean decides() {
        return excused || grade != null;
    }

    /**
     * What counts for one member of a team. As with an extension, further days count for all; the member with the most decides.
     *
     * @param ofMembers each member's own rows
     */
    public static List<Adjustment> ofMember(
            List<Adjustment> ofTeam, List<List<Adjustment>> ofMembers, List<Adjustment> own) {
        List<Adjustment> longest = ofMembers.stream()
                .max(Comparator.comparingInt(
                        rows -> rows.stream().mapToInt(Adjustment::days).sum()))
                .orElse(List.of());
        return Stream.of(
                        ofTeam.stream(),
                        longest.stream()
                                .filter(each -> each.days > 0)
                                .map(each ->
                                        new Adjustment(each.row, "", each.assignment, each.days, 0, null, false, "")),
                        own.stream()
                                .map(each -> new Adjustment(
                                        each.row,
                                        each.student,
                                        each.assignment,
                                        0,
                                        each.points,
                                        each.grade,
                                        each.excused,
                                        each.comment)))
                .flatMap(rows -> rows)
                .toList();
    }

    boolean changesMoreThanDays() {
        return decides() || points != 0 || !comment.isEmpty();
    }
}
