package kata.app.classroom.gradebook;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import kata.app.grading.Student;
import kata.app.sheet.MessageNames;
import kata.app.sheet.NameForms;
import kata.app.sheet.RosterEntry;

/** Which submission belongs to which row of a roster. Where there is doubt there is no match, and a remark. */
public final class RosterMatch {
    /** The rows that a submission may belong to. */
    private record Candidates(Student student, List<RosterEntry> rows, List<RosterEntry> namesakes, boolean byId) {}

    private final Map<String, RosterEntry> matches = new HashMap<>();
    private final List<String> remarks = new ArrayList<>();

    RosterMatch(List<RosterEntry> entries, List<Student> students, List<String> doubts) {
        remarks.addAll(doubts);
        List<Candidates> claims = claims(entries, students);
        Map<RosterEntry, List<Candidates>> byId =
                index(claims, candidates -> candidates.byId() ? candidates.rows().stream() : Stream.empty());
        Map<RosterEntry, List<Candidates>> byName = index(claims, candidates -> candidates.namesakes().stream());
        List<Student> unlisted = new ArrayList<>();
        List<Student> despiteIds = new ArrayList<>();
        for (Candidates candidates : claims) {
            if (candidates.rows().isEmpty()) {
                unlisted.add(candidates.student());
                continue;
            }
            RosterEntry row = candidates.rows().get(0);
            Set<Candidates> rivals = new HashSet<>(byId.getOrDefault(row, List.of()));
            if (!candidates.byId()) {
                rivals.addAll(byName.getOrDefault(row, List.of()));
            }
            rivals.remove(candidates);
            if (candidates.rows().size() > 1 || !rivals.isEmpty()) {
                remarks.add(doubt(candidates, rivals));
                continue;
            }
            matches.put(candidates.student().id(), row);
            if (!candidates.byId() && hasId(candidates.student()) && !row.ids().isEmpty()) {
                despiteIds.add(candidates.student());
            }
        }
        Set<RosterEntry> claimed =
                index(claims, candidates -> candidates.rows().stream()).keySet();
        List<RosterEntry> absent =
                entries.stream().filter(entry -> !claimed.contains(entry)).toList();
        list("Matched by name alone, as no id of theirs is on the roster", MessageNames.students(despiteIds));
        list("Submitted, but not on the roster", MessageNames.students(unlisted));
        list("On the roster, but without a submission", MessageNames.entries(absent));
    }

    /** The name and ids in the student's row; none for a student without a row. */
    public List<String> aliasesOf(Student student) {
        return entryOf(student).stream()
                .flatMap(entry -> Stream.concat(Stream.of(entry.name()), entry.ids().stream()))
                .filter(alias -> !alias.isEmpty())
                .toList();
    }

    public List<String> remarks() {
        return List.copyOf(remarks);
    }

    Optional<RosterEntry> entryOf(Student student) {
        return Optional.ofNullable(matches.get(student.id()));
    }

    /** A folder's name is a key too, but one that nobody expects in an id column. */
    private static boolean hasId(Student student) {
        return student.keys().stream().flatMapToInt(String::chars).anyMatch(c -> c == '@' || Character.isDigit(c));
    }

    private void list(String what, String who) {
        if (!who.isEmpty()) {
            remarks.add(what + ": " + who + ".");
        }
    }

    private static String doubt(Candidates candidates, Set<Candidates> rivals) {
        String others =
                MessageNames.students(rivals.stream().map(Candidates::student).toList());
        return "Not matched: " + MessageNames.students(List.of(candidates.student())) + " fits "
                + MessageNames.entries(candidates.rows())
                + (candidates.rows().size() > 1 ? "" : ", but so does " + others)
                + ". Put the submission's id from grades.csv in an id column of the right row alone, or enter the"
                + " grade by hand.";
    }

    private static List<Candidates> claims(List<RosterEntry> entries, List<Student> students) {
        Map<String, List<RosterEntry>> exact =
                index(entries, entry -> entry.ids().stream().map(NameForms::exact));
        Map<String, List<RosterEntry>> loose =
                index(entries, entry -> entry.ids().stream().map(NameForms::withoutZeros));
        Map<String, List<RosterEntry>> names = index(entries, entry -> NameForms.nameForms(entry.name()).stream());
        List<Candidates> claims = new ArrayList<>();
        for (Student student :
                students.stream().sorted(Comparator.comparing(Student::id)).toList()) {
            List<String> ids = Stream.concat(Stream.of(student.id()), student.keys().stream())
                    .toList();
            List<RosterEntry> byId = find(exact, ids.stream().map(NameForms::exact));
            if (byId.isEmpty()) {
                byId = find(loose, ids.stream().map(NameForms::withoutZeros));
            }
            List<RosterEntry> byName = find(
                    names, Stream.of(student.name(), student.id()).flatMap(name -> NameForms.nameForms(name).stream()));
            claims.add(new Candidates(student, byId.isEmpty() ? byName : weigh(byId, byName), byName, !byId.isEmpty()));
        }
        return claims;
    }

    /**
     * Numbers of different kinds can be equal by chance, such as a participant's and another student's own. So a name
     * chooses among the rows that the ids found, and a name that is on quite another row casts doubt on them.
     */
    private static List<RosterEntry> weigh(List<RosterEntry> byId, List<RosterEntry> byName) {
        List<RosterEntry> both = byId.stream().filter(byName::contains).toList();
        return both.isEmpty() ? Stream.concat(byId.stream(), byName.stream()).toList() : both;
    }

    private static List<RosterEntry> find(Map<String, List<RosterEntry>> index, Stream<String> keys) {
        return keys.flatMap(key -> index.getOrDefault(key, List.of()).stream())
                .distinct()
                .sorted(Comparator.comparingLong(entry -> entry.row().number()))
                .toList();
    }

    private static <K, V> Map<K, List<V>> index(List<V> values, Function<V, Stream<K>> keys) {
        Map<K, List<V>> index = new HashMap<>();
        for (V value : values) {
            keys.apply(value)
                    .distinct()
                    .forEach(key -> index.computeIfAbsent(key, unused -> new ArrayList<>())
                            .add(value));
        }
        return index;
    }
}
