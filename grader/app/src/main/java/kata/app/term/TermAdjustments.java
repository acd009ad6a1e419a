package kata.app.term;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import kata.app.classroom.GradeLedger;
import kata.app.classroom.gradebook.Adjustment;
import kata.app.classroom.gradebook.AdjustmentMatch;
import kata.app.classroom.gradebook.AdjustmentSheet;

/** A sheet of adjustments over a whole term. Each row counts as it would in the assignment's own run. */
final class TermAdjustments {
    /** Whom a row can name in one assignment: a person, or the team whose work that is. */
    private record Named(List<Person> people, List<String> words) {}

    private final List<Map<Person, List<Adjustment>>> byPart = new ArrayList<>();
    private final Set<String> remarks = new LinkedHashSet<>();

    TermAdjustments(AdjustmentSheet sheet, List<TermPart> parts, List<Person> people) {
        remarks.addAll(sheet.knowing(parts.stream()
                        .flatMap(part -> Stream.of(part.name(), part.title()))
                        .toList())
                .remarks());
        for (int place = 0; place < parts.size(); place++) {
            TermPart part = parts.get(place);
            byPart.add(match(
                    sheet.rows().stream()
                            .filter(row -> row.isFor(part.name(), part.title()))
                            .toList(),
                    people,
                    place));
        }
    }

    private Map<Person, List<Adjustment>> match(List<Adjustment> rows, List<Person> people, int place) {
        Function<Person, String> team = person -> Optional.ofNullable(person.lines.get(place))
                .map(GradeLedger.LedgerLine::team)
                .orElse("");
        Map<Person, Named> alone = new LinkedHashMap<>();
        people.forEach(person -> alone.put(
                person,
                new Named(
                        List.of(person),
                        Stream.of(
                                        person.names,
                                        person.ids,
                                        List.of(person.id()),
                                        Optional.ofNullable(person.lines.get(place))
                                                .map(GradeLedger.LedgerLine::passingIds)
                                                .orElse(List.of()))
                                .flatMap(Collection::stream)
                                .toList())));
        List<Named> teams = people.stream()
                .filter(person -> !team.apply(person).isEmpty())
                .collect(groupingBy(team, TreeMap::new, toList()))
                .entrySet()
                .stream()
                .map(members -> new Named(
                        members.getValue(),
                        List.of(
                                members.getKey(),
                                requireNonNull(members.getValue().get(0).lines.get(place))
                                        .work())))
                .toList();
        AdjustmentMatch<Named> match = new AdjustmentMatch<>(
                rows, Stream.concat(alone.values().stream(), teams.stream()).toList(), Named::words);
        remarks.addAll(match.remarks());
        Map<Person, List<Adjustment>> found = new HashMap<>();
        alone.forEach((person, named) -> {
            found.put(person, match.of(named));
            if (!match.doubtOn(named).isEmpty()) {
                person.doubts.add(match.doubtOn(named));
            }
        });
        for (Named members : teams) {
            List<List<Adjustment>> own = members.people().stream()
                    .map(person -> found.getOrDefault(person, List.of()))
                    .toList();
            members.people()
                    .forEach(person -> found.put(
                            person,
                            Adjustment.ofMember(match.of(members), own, found.getOrDefault(person, List.of()))));
        }
        return found;
    }

    List<Adjustment> of(Person person, int place) {
        return byPart.get(place).getOrDefault(person, List.of());
    }

    List<String> remarks() {
        return List.copyOf(remarks);
    }
}
