package kata.engine.course;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
 */
public record Policy(
        Map<String, Double> weights,
        int ownTests,
        @Nullable Instant due,
        double penaltyPerDay,
        double mostPenalty,
        Map<String, Instant> extensions,
        ZoneOffset zone) {
    static final List<String> KEYS = List.of("weights", "own_tests", "due", "late", "extensions");

    static Policy read(TomlNode manifest, List<String> labs) {
        Map<String, Double> weights = new TreeMap<>();
        manifest.optional("weights")
                .ifPresent(table -> table.allowing(labs)
                        .entries()
                        .forEach((lab, weight) -> weights.put(lab, weight.decimal(0, 1000))));
        Map<String, Instant> extensions = new TreeMap<>();
        manifest.entries("extensions").forEach((student, date) -> extensions.put(student, date.instant()));
        Optional<TomlNode> late = manifest.optional("late").map(table -> table.allowing("percent_per_day", "at_most"));
        if (manifest.optional("due").isEmpty()) {
            late.or(() -> manifest.optional("extensions")).ifPresent(table -> {
                throw table.fault(
                        "Nothing is late without a due date.", "Add due = 2030-01-31T23:59:00Z above the first table.");
            });
        }
        return new Policy(
                weights,
                manifest.optional("own_tests")
                        .map(points -> (int) points.number(0, Lab.POINTS))
                        .orElse(0),
                manifest.optional("due").map(TomlNode::instant).orElse(null),
                late.map(table -> table.required("percent_per_day").decimal(0, 100))
                        .orElse(0.0),
                late.flatMap(table -> table.optional("at_most"))
                        .map(most -> most.decimal(0, 100))
                        .orElse(100.0),
                extensions,
                manifest.optional("due").map(due -> due.dateTime().getOffset()).orElse(ZoneOffset.UTC));
    }

    public double weightOf(String lab) {
        return weights.getOrDefault(lab, 1.0);
    }
}
