package kata.app.gradebook;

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
import kata.app.grade.Student;

/** Which submission belongs to which row of a roster. Where there is doubt there is no match, and a remark. */
public final class Matching {
    /** The rows that a submission may belong to. */
    private record Claim(Student student, List<Entry> rows, List<Entry> namesakes, boolean byId) {}

    private final Map<String, Entry> matches = new HashMap<>();
    private final List<String> remarks = new ArrayList<>();

    Matching(List<Entry> entries, List<Student> students, List<String> doubts) {
        remarks.addAll(doubts);
        List<Claim> claims = claims(entries, students);
        Map<Entry, List<Claim>> byId = index(claims, claim -> claim.byId() ? claim.rows().stream() : Stream.empty());
        Map<Entry, List<Claim>> byName = index(claims, claim -> claim.namesakes().stream());
        List<Student> strangers = new ArrayList<>();
        List<Student> despiteIds = new ArrayList<>();
        for (Claim claim : claims) {
            if (claim.rows().isEmpty()) {
                strangers.add(claim.student());
                continue;
            }
            Entry row = claim.rows().get(0);
            Set<Claim> rivals = new HashSet<>(byId.getOrDefault(row, List.of()));
            if (!claim.byId()) {
                rivals.addAll(byName.getOrDefault(row, List.of()));
            }
            rivals.remove(claim);
            if (claim.rows().size() > 1 || !rivals.isEmpty()) {
                remarks.add(doubt(claim, rivals));
                continue;
            }
            matches.put(claim.student().id(), row);
            if (!claim.byId() && hasId(claim.student()) && !row.ids().isEmpty()) {
                despiteIds.add(claim.student());
            }
        }
        Set<Entry> claimed = index(claims, claim -> claim.rows().stream()).keySet();
        List<Entry> absent =
                entries.stream().filter(entry -> !claimed.contains(entry)).toList();
        list("Matched by name alone, as no id of theirs is on the roster", Labels.students(despiteIds));
        list("Submitted, but not on the roster", Labels.students(strangers));
        list("On the roster, but without a submission", Labels.entries(absent));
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

    Optional<Entry> entryOf(Student student) {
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

    private static String doubt(Claim claim, Set<Claim> rivals) {
        String others = Labels.students(rivals.stream().map(Claim::student).toList());
        return "Not matched: " + Labels.students(List.of(claim.student())) + " fits " + Labels.entries(claim.rows())
                + (claim.rows().size() > 1 ? "" : ", but so does " + others)
                + ". Put the submission's id from grades.csv in an id column of the right row alone, or enter the"
                + " grade by hand.";
    }

    private static List<Claim> claims(List<Entry> entries, List<Student> students) {
        Map<String, List<Entry>> exact =
                index(entries, entry -> entry.ids().stream().map(Identity::exact));
        Map<String, List<Entry>> loose =
                index(entries, entry -> entry.ids().stream().map(Identity::withoutZeros));
        Map<String, List<Entry>> names = index(entries, entry -> Identity.nameForms(entry.name()).stream());
        List<Claim> claims = new ArrayList<>();
        for (Student student :
                students.stream().sorted(Comparator.comparing(Student::id)).toList()) {
            List<String> ids = Stream.concat(Stream.of(student.id()), student.keys().stream())
                    .toList();
            List<Entry> byId = find(exact, ids.stream().map(Identity::exact));
            if (byId.isEmpty()) {
                byId = find(loose, ids.stream().map(Identity::withoutZeros));
            }
            List<Entry> byName = find(
                    names, Stream.of(student.name(), student.id()).flatMap(name -> Identity.nameForms(name).stream()));
            claims.add(new Claim(student, byId.isEmpty() ? byName : weigh(byId, byName), byName, !byId.isEmpty()));
        }
        return claims;
    }

    /**
     * Numbers of different kinds can be equal by chance, such as a participant's and another student's own. So a name
     * chooses among the rows that the ids found, and a name that is on quite another row casts doubt on them.
     */
    private static List<Entry> weigh(List<Entry> byId, List<Entry> byName) {
        List<Entry> both = byId.stream().filter(byName::contains).toList();
        return both.isEmpty() ? Stream.concat(byId.stream(), byName.stream()).toList() : both;
    }

    private static List<Entry> find(Map<String, List<Entry>> index, Stream<String> keys) {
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
