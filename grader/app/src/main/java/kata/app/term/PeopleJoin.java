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
        dropSharedIds();
        Map<String, List<Person>> byId = index(person -> person.ids.stream().map(NameForms::withoutZeros));
        // Numbers of different kinds can be equal by chance, so those go last whose names do not agree.
        byId.forEach((id, people) -> joinById(id, people, false));
        byId.forEach((id, people) -> joinById(id, people, true));
        index(person -> person.names.stream().flatMap(name -> NameForms.nameForms(name).stream())).values().stream()
                .sorted(Comparator.comparingInt(namesakes -> -namesakes.size()))
                .forEach(this::joinByName);
        flagLikelySplits(parts);
    }

    /** One that two people have side by side, such as "N/A", names neither. */
    private void dropSharedIds() {
        index(person -> person.ids.stream().map(NameForms::withoutZeros)).forEach((id, holders) -> {
            if (holders.stream()
                            .map(person -> List.copyOf(person.lines.keySet()))
                            .distinct()
                            .count()
                    < holders.size()) {
                holders.forEach(person ->
                        person.ids.removeIf(own -> NameForms.withoutZeros(own).equals(id)));
            }
        });
    }

    /** Two rows of one person would each count the other's work as missing. */
    private void flagLikelySplits(List<TermPart> parts) {
        index(person -> person.lines.size() == parts.size()
                        ? Stream.empty()
                        : person.names.stream()
                                .flatMap(name -> Stream.of(name.split("[ ,]+")))
                                .map(NameForms::squeezed))
                .values()
                .forEach(alike -> alike.forEach(one -> alike.stream()
                        .filter(other -> !one.equals(other)
                                && !one.meets(other)
                                && !one.doubts.contains(NAMESAKE)
                                && NameForms.agree(one.name(), other.name()))
                        .findFirst()
                        .ifPresent(other ->
                                one.doubts.add("This may be the same person as " + MessageNames.quoted(other.name())
                                        + ". Grade each assignment with a --roster that has e-mail addresses."))));
        for (int place = 0; place < parts.size() && parts.size() > 1; place++) {
            Integer key = place;
            List<Person> present = people().stream()
                    .filter(person -> person.lines.containsKey(key))
                    .toList();
            if (present.stream().allMatch(person -> person.lines.size() == 1 && person.rosterIndex < 0)) {
                present.forEach(
                        person -> person.doubts.add(
                                "Nobody in " + parts.get(key).name()
                                        + " was found in another assignment, so its download may name people differently. Grade it with a --roster."));
            }
        }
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
                if (!first.meets(second) && (firm || despiteNames)) {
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
