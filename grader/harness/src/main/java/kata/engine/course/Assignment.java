package kata.engine.course;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/**
 * Labs that are handed in together.
 *
 * @param weight in the term's total
 * @param policy the course's, with this assignment's due date and extensions
 */
public record Assignment(String name, String title, List<String> labs, double weight, Policy policy) {
    /** One without a due date comes last. */
    public static final Comparator<Policy> BY_DUE_DATE =
            Comparator.comparing(policy -> Objects.requireNonNullElse(policy.due(), Instant.MAX));

    static Assignment read(String name, TomlNode node, List<String> labIds, Policy ofCourse) {
        if (!name.matches("[A-Za-z0-9][A-Za-z0-9_-]{0,40}")) {
            throw node.fault(
                    "'" + name + "' cannot name an assignment.",
                    "Use letters, digits, hyphens and underscores, and put the rest in its title.");
        }
        node.allowing("title", "labs", "due", "weight", "extensions");
        List<String> labs = Course.distinct(node.required("labs"), item -> item.oneOf(labIds));
        if (labs.isEmpty()) {
            throw node.required("labs").fault("The assignment has no lab.", "Name at least one.");
        }
        return new Assignment(
                name,
                node.required("title").words(),
                labIds.stream().filter(labs::contains).toList(),
                node.optional("weight").map(weight -> weight.decimal(0, 1000)).orElse(1.0),
                ofCourse.datedBy(node));
    }
}
