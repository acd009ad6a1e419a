package kata.engine.course;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * How scores become a grade, as course.toml sets it.
 *
 * @param weights by lab; a lab that is not named weighs 1
 * @param ownTests what a learner's own tests can add to each lab
 * @param penaltyPerDay the percentage of the grade that each begun day of lateness costs
 * @param mostPenalty the percentage at which the penalty stops growing
 * @param extensions due dates by student: an id, a name or an e-mail address
 * @param zone that of the due date, in which a time without one is read
 * @param graceMinutes how long after a due date work is still on time
 * @param graceDays how many late days cost nothing, for each student over the whole term
 */
public record Policy(
        Map<String, Double> weights,
        int ownTests,
        @Nullable Instant due,
        double penaltyPerDay,
        double mostPenalty,
        Map<String, Instant> extensions,
        ZoneOffset zone,
        int graceMinutes,
        int graceDays) {
    static final List<String> KEYS = List.of("weights", "own_tests", "due", "late", "extensions");

    static Policy read(TomlNode manifest, List<String> labs) {
        Map<String, Double> weights = new TreeMap<>();
        manifest.optional("weights")
                .ifPresent(table -> table.allowing(labs)
                        .entries()
                        .forEach((lab, weight) -> weights.put(lab, weight.decimal(0, 1000))));
        Optional<TomlNode> late = manifest.optional("late")
                .map(table -> table.allowing("percent_per_day", "at_most", "grace_minutes", "grace_days"));
        if (manifest.optional("due").isEmpty()
                && manifest.entries("assignments").values().stream()
                        .allMatch(each -> each.optional("due").isEmpty())) {
            late.ifPresent(Policy::refuseUndated);
        }
        return new Policy(
                        weights,
                        manifest.optional("own_tests")
                                .map(points -> (int) points.number(0, Lab.POINTS))
                                .orElse(0),
                        null,
                        // Minutes of grace alone make sense too: they keep work from being called late.
                        late.filter(table -> !table.entries().keySet().equals(Set.of("grace_minutes")))
                                .map(table -> table.required("percent_per_day").decimal(0, 100))
                                .orElse(0.0),
                        late.flatMap(table -> table.optional("at_most"))
                                .map(most -> most.decimal(0, 100))
                                .orElse(100.0),
                        Map.of(),
                        ZoneOffset.UTC,
                        late.flatMap(table -> table.optional("grace_minutes"))
                                .map(minutes -> (int) minutes.number(0, 1440))
                                .orElse(0),
                        late.flatMap(table -> table.optional("grace_days"))
                                .map(days -> (int) days.number(0, 365))
                                .orElse(0))
                .datedBy(manifest);
    }

    /** With that table's due date and extensions. One with a due date of its own takes over no extension. */
    Policy datedBy(TomlNode table) {
        Optional<OffsetDateTime> own = table.optional("due").map(TomlNode::dateTime);
        if (own.isEmpty() && due == null) {
            table.optional("extensions").ifPresent(Policy::refuseUndated);
        }
        Map<String, Instant> granted = new TreeMap<>(own.isPresent() ? Map.of() : extensions);
        table.entries("extensions").forEach((student, date) -> granted.put(student, date.instant()));
        return new Policy(
                weights,
                ownTests,
                own.isPresent() ? own.get().toInstant() : due,
                penaltyPerDay,
                mostPenalty,
                granted,
                own.map(OffsetDateTime::getOffset).orElse(zone),
                graceMinutes,
                graceDays);
    }

    private static void refuseUndated(TomlNode table) {
        throw table.fault(
                "Nothing is late without a due date.",
                "Add due = 2030-01-31T23:59:00Z above the first table, or to the assignment.");
    }

    public Policy withDue(@Nullable Instant value) {
        return new Policy(
                weights, ownTests, value, penaltyPerDay, mostPenalty, extensions, zone, graceMinutes, graceDays);
    }

    public double weightOf(String lab) {
        return weights.getOrDefault(lab, 1.0);
    }
}
