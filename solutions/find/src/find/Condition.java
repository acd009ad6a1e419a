package find;

import java.io.IOException;
import java.util.List;

/** A test of one entry. It is a {@code Predicate} in all but one thing: it may read the disk, and so may fail. */
interface Condition {
    boolean holdsFor(Entry entry) throws IOException;

    default Condition negate() {
        return entry -> !holdsFor(entry);
    }

    static Condition allOf(List<Condition> conditions) {
        return entry -> {
            for (Condition condition : conditions) {
                if (!condition.holdsFor(entry)) {
                    return false;
                }
            }
            return true;
        };
    }

    static Condition anyOf(List<Condition> conditions) {
        // At least one holds exactly when not all of them fail.
        return allOf(conditions.stream().map(Condition::negate).toList()).negate();
    }
}
