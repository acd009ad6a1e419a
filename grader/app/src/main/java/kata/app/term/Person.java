package kata.app.term;

import static java.util.stream.Collectors.toSet;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import kata.app.classroom.GradeLedger;
import kata.app.sheet.NameForms;

/** What is known to be one person's: at most one line of each assignment, and one row of the roster. */
final class Person {
    /** By the assignment's place in the term. */
    final SortedMap<Integer, GradeLedger.LedgerLine> lines = new TreeMap<>();

    final Set<String> ids = new LinkedHashSet<>();
    final Set<String> names = new LinkedHashSet<>();
    final Set<String> doubts = new LinkedHashSet<>();
    /** The place among the roster's entries; -1 for none. */
    int rosterIndex = -1;

    Person(String name, List<String> ids) {
        if (!name.isBlank()) {
            names.add(name);
        }
        // A folder that is named after its student says no more than the name does.
        ids.stream()
                .filter(id -> !id.contains(" ") || !NameForms.agree(id, name))
                .forEach(this.ids::add);
    }

    String name() {
        return Stream.concat(names.stream(), ids.stream()).findFirst().orElse("");
    }

    /** The one that an instructor will know best. */
    String id() {
        return Stream.of(
                        ids.stream().filter(id -> id.contains("@")),
                        ids.stream(),
                        lines.values().stream()
                                .map(GradeLedger.LedgerLine::work)
                                .filter(work -> !work.isEmpty()))
                .flatMap(each -> each)
                .findFirst()
                .orElse(name());
    }

    /** Whether the two stand side by side somewhere, and so are certainly two. */
    boolean meets(Person other) {
        return (rosterIndex >= 0 && other.rosterIndex >= 0)
                || !Collections.disjoint(lines.keySet(), other.lines.keySet());
    }

    /** Whether both have an address, both a number or both a login. They share none, or they would have been joined. */
    boolean hasIdsLike(Person other) {
        return !Collections.disjoint(kindsOfId(), other.kindsOfId());
    }

    /** An id that is made of the name, as that of a folder often is, tells nothing more. */
    private Set<String> kindsOfId() {
        List<String> forms = names.stream()
                .flatMap(name -> NameForms.nameForms(name).stream())
                .toList();
        return ids.stream()
                .filter(id -> id.contains("@") || forms.stream().noneMatch(NameForms.squeezed(id)::startsWith))
                .map(id -> id.contains("@") ? "address" : id.matches("\\d+") ? "number" : "login")
                .collect(toSet());
    }

    boolean isNamedLike(Person other) {
        return names.isEmpty()
                || other.names.isEmpty()
                || names.stream()
                        .anyMatch(name -> other.names.stream()
                                .anyMatch(same -> name.equals(same)
                                        || ids.contains(name)
                                        || other.ids.contains(same)
                                        || NameForms.agree(name, same)));
    }

    void absorb(Person other) {
        lines.putAll(other.lines);
        ids.addAll(other.ids);
        names.addAll(other.names);
        doubts.addAll(other.doubts);
        rosterIndex = Math.max(rosterIndex, other.rosterIndex);
    }
}
