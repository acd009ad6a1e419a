package kata.engine.explain;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** A known mistake, and the evidence that gives it away. */
record CauseRule<E>(Predicate<E> applies, Function<E, String> cause) {
    CauseRule(Predicate<E> applies, String cause) {
        this(applies, evidence -> cause);
    }

    /** For a cause that quotes the evidence. */
    static <E> CauseRule<E> quoting(Predicate<E> applies, Function<E, String> cause) {
        return new CauseRule<>(applies, cause);
    }

    /** Of the first rule that applies; empty if none does, as no cause is better than a wrong one. */
    static <E> String firstCause(List<CauseRule<E>> rules, E evidence) {
        return rules.stream()
                .filter(rule -> rule.applies().test(evidence))
                .map(rule -> rule.cause().apply(evidence))
                .findFirst()
                .orElse("");
    }
}
