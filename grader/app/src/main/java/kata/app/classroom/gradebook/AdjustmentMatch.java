package kata.app.classroom.gradebook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import kata.app.sheet.MessageNames;
import kata.app.sheet.NameForms;

/**
 * Whom each adjustment is for. A row that names nobody, or several, changes nothing.
 *
 * @param <T> a person
 */
public final class AdjustmentMatch<T> {
    private final Map<T, List<Adjustment>> matches = new HashMap<>();
    private final Map<T, String> doubts = new HashMap<>();
    private final List<String> remarks = new ArrayList<>();

    /** @param words a person's ids and names */
    public AdjustmentMatch(List<Adjustment> rows, List<T> people, Function<T, List<String>> words) {
        Map<String, Set<T>> byId = new HashMap<>();
        Map<String, Set<T>> byName = new HashMap<>();
        for (T person : rows.isEmpty() ? List.<T>of() : people) {
            for (String word : words.apply(person)) {
                byId.computeIfAbsent(NameForms.withoutZeros(word), any -> new LinkedHashSet<>())
                        .add(person);
                NameForms.nameForms(word)
                        .forEach(form -> byName.computeIfAbsent(form, any -> new LinkedHashSet<>())
                                .add(person));
            }
        }
        for (Adjustment row : rows) {
            Set<T> named = new LinkedHashSet<>(
                    row.student().isEmpty()
                            ? Set.of()
                            : byId.getOrDefault(NameForms.withoutZeros(row.student()), Set.of()));
            NameForms.nameForms(row.student()).forEach(form -> named.addAll(byName.getOrDefault(form, Set.of())));
            String start =
                    "Row " + row.row() + " of the adjustments, " + MessageNames.quoted(row.student()) + ", names ";
            if (named.size() == 1) {
                matches.computeIfAbsent(named.iterator().next(), any -> new ArrayList<>())
                        .add(row);
            } else {
                String remark = start + (named.isEmpty() ? "nobody" : named.size() + " people")
                        + ", so it changes nothing. Use an e-mail address, or an id from grades.csv.";
                remarks.add(remark);
                named.forEach(person -> doubts.merge(person, remark, (earlier, later) -> earlier + " " + later));
            }
        }
    }

    public List<Adjustment> of(T person) {
        return matches.getOrDefault(person, List.of());
    }

    /** Empty unless a row may have been meant for this person. */
    public String doubtOn(T person) {
        return doubts.getOrDefault(person, "");
    }

    public List<String> remarks() {
        return List.copyOf(remarks);
    }
}
