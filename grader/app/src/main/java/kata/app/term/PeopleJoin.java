package kata.app.term;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import kata.app.classroom.GradeLedger;
import kata.app.classroom.gradebook.Roster;
import kata.app.sheet.MessageNames;
import kata.app.sheet.NameForms;

/** Finds who is who across assignments: by lasting ids, and else by a name that nobody shares. */
final class PeopleJoin {
    private static final String NAMESAKE =
            "Somebody else has this name too, and no id tells whose work is whose, so this row may lack some. Grade each assignment with a --roster that has e-mail addresses.";

    private final List<Person> all = new ArrayList<>();
    private final Map<Person, Person> joinedTo = new HashMap<>();
    private final Set<Person> byNameAlone = new HashSet<>();

    PeopleJoin(List<TermPart> parts, Optional<Roster> roster) {
        roster.ifPresent(sheet -> sheet.entries().forEach(entry -> {
            Person person = new Person(entry.name(), sheet.layout().lastingIds(entry));
            person.rosterIndex = all.size();
            all.add(person);
        }));
        for (int place = 0; place < parts.size(); place++) {
            for (GradeLedger.LedgerLine line : parts.get(place).ledger().lines()) {
                Person person = new Person(line.name(), line.ids());
                person.lines.put(place, line);
                all.add(person);
            }
        }
        Map<String, List<Person>> byId = index(person -> person.ids.stream().map(NameForms::withoutZeros));
        // Numbers of different kinds can be equal by chance, so those go last whose names do not agree.
        byId.forEach((id, people) -> joinById(id, people, false));
        byId.forEach((id, people) -> joinById(id, people, true));
        index(person -> person.names.stream().flatMap(name -> NameForms.nameForms(name).stream())).values().stream()
                .sorted(Comparator.comparingInt(namesakes -> -namesakes.size()))
                .forEach(this::joinByName);
    }

    List<Person> people() {
        return all.stream().filter(person -> !joinedTo.containsKey(person)).toList();
    }

    long joinedByNameAlone() {
        return byNameAlone.stream().map(this::current).distinct().count();
    }

    private void joinById(String id, List<Person> holders, boolean despiteNames) {
        List<Person> people = current(holders);
        for (int later = 1; later < people.size(); later++) {
            Person second = people.get(later);
            for (Person first : current(people.subList(0, later))) {
                boolean firm = !id.matches("\\d+") || first.isNamedLike(second);
                if (first.meets(second)) {
                    if (despiteNames && firm) {
                        Stream.of(first, second)
                                .forEach(person -> person.doubts.add("Another row has the id " + MessageNames.quoted(id)
                                        + " too, and both are in one assignment."));
                    }
                } else if (firm || despiteNames) {
                    if (!firm) {
                        first.doubts.add("Joined with " + MessageNames.quoted(second.name()) + " by the number " + id
                                + ", though the names differ.");
                    }
                    join(first, second);
                    break;
                }
            }
        }
    }

    private void joinByName(List<Person> namesakes) {
        List<Person> people = current(namesakes);
        boolean several = people.stream()
                .anyMatch(one -> people.stream()
                        .anyMatch(other -> !one.equals(other) && (one.meets(other) || one.hasIdsLike(other))));
        if (!several && people.stream().allMatch(person -> !person.doubts.contains(NAMESAKE))) {
            people.stream().skip(1).forEach(other -> {
                join(people.get(0), other);
                byNameAlone.add(other);
            });
            return;
        }
        people.stream()
                .filter(one -> people.stream().anyMatch(other -> !one.equals(other) && !one.meets(other)))
                .forEach(person -> person.doubts.add(NAMESAKE));
    }

    private void join(Person kept, Person other) {
        kept.absorb(other);
        joinedTo.put(other, kept);
    }

    private Person current(Person person) {
        Person kept = joinedTo.get(person);
        return kept == null ? person : current(kept);
    }

    private List<Person> current(List<Person> people) {
        return people.stream().map(this::current).distinct().toList();
    }

    private Map<String, List<Person>> index(Function<Person, Stream<String>> keys) {
        Map<String, List<Person>> index = new TreeMap<>();
        people().forEach(person -> keys.apply(person)
                .distinct()
                .forEach(key ->
                        index.computeIfAbsent(key, any -> new ArrayList<>()).add(person)));
        return index;
    }
}
