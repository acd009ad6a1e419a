package kata.app.learner;

import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import kata.engine.course.Assignment;
import kata.engine.course.Course;
import kata.engine.io.Printable;
import kata.engine.io.Prose;
import kata.engine.judge.LabResult;

/** Tells a student which assignment comes next. */
public final class DueNext {
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("EEE d MMM yyyy, HH:mm O", Locale.ENGLISH);

    private DueNext() {}

    /** Empty if nothing is due any more. */
    public static Optional<String> of(Course course, Map<String, LabResult> results, Instant now) {
        for (Assignment assignment : course.assignments()) {
            Instant due = assignment.policy().due();
            if (due != null && due.isAfter(now)) {
                List<String> open = assignment.labs().stream()
                        .filter(lab ->
                                !results.containsKey(lab) || !results.get(lab).done())
                        .toList();
                Duration left = Duration.between(now, due);
                return Optional.of("Due next: " + Printable.line(assignment.title(), 80) + ", "
                        + TIME.format(due.atZone(assignment.policy().zone())) + " (in "
                        + (left.toDays() > 1
                                ? Prose.count(left.toDays(), "day")
                                : left.toHours() > 1
                                        ? Prose.count(left.toHours(), "hour")
                                        : Prose.count(left.toMinutes(), "minute"))
                        + ").\n"
                        + (open.isEmpty()
                                ? "Its labs pass. Remember to hand them in."
                                : "Still to do for it: " + String.join(", ", open) + "."));
            }
        }
        return Optional.empty();
    }
}
