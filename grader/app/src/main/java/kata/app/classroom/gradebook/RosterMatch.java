package kata.app.classroom.gradebook;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import kata.app.grading.Student;
import kata.app.lms.LearningPlatform;
import kata.app.sheet.MessageNames;
import kata.app.sheet.NameForms;
import kata.app.sheet.RosterEntry;

/** Which submission belongs to which rows of a roster. Where there is doubt there is no match, and a reason. */
public final class RosterMatch {
    private enum Evidence {
        ID,
        NAME,
        TEAM,
        CONTRADICTED
    }

    /** The rows that a submission may belong to; a team's belongs to all of them. */
    private record Candidates(Student student, List<RosterEntry> rows, List<RosterEntry> namesakes, Evidence evidence) {
        boolean isFirm() {
            return evidence == Evidence.ID || evidence == Evidence.TEAM;
        }

        boolean isAmbiguous() {
            return evidence == Evidence.TEAM
                    ? rows.stream().map(RosterEntry::team).distinct().count() > 1
                    : rows.size() > 1;
        }
    }

    private final Map<String, List<RosterEntry>> matches = new HashMap<>();
    private final Map<String, String> doubts = new HashMap<>();
    private final Map<RosterEntry, String> doubtsOnRows = new HashMap<>();
    private final Set<String> teams = new HashSet<>();
    private final List<RosterEntry> absent;
    private final List<String> remarks = new ArrayList<>();

    RosterMatch(List<RosterEntry> entries, List<Student> students, List<String> earlierRemarks) {
        remarks.addAll(earlierRemarks);
        List<Candidates> claims = claims(entries, students);
        Map<RosterEntry, List<Candidates>> firm =
                index(claims, claim -> claim.isFirm() ? claim.rows().stream() : Stream.empty());
        Map<RosterEntry, List<Candidates>> byName = index(claims, claim -> claim.namesakes().stream());
        List<Student> unlisted = new ArrayList<>();
        List<Student> despiteIds = new ArrayList<>();
        for (Candidates claim : claims) {
            Student student = claim.student();
            Set<Candidates> rivals = claim.rows().stream()
                    .flatMap(row -> Stream.concat(
                            firm.getOrDefault(row, List.of()).stream(),
                            claim.isFirm() ? Stream.empty() : byName.getOrDefault(row, List.of()).stream()))
                    .filter(other -> !other.equals(claim))
                    .collect(toSet());
            if (claim.rows().isEmpty()) {
                unlisted.add(student);
                doubts.put(student.id(), "It is not on the roster, so the sheet lacks this grade.");
            } else if (claim.isAmbiguous() || claim.evidence() == Evidence.CONTRADICTED || !rivals.isEmpty()) {
                String doubt = doubt(claim, rivals);
                remarks.add(doubt);
                doubts.put(student.id(), doubt);
                claim.rows().forEach(row -> doubtsOnRows.put(row, doubt));
            } else {
                matches.put(student.id(), claim.rows());
                if (claim.evidence() == Evidence.TEAM) {
                    teams.add(student.id());
                } else if (claim.evidence() == Evidence.NAME
                        && hasId(student)
                        && !claim.rows().get(0).ids().isEmpty()) {
                    despiteIds.add(student);
                }
            }
        }
        Set<RosterEntry> claimed = index(claims, claim -> claim.rows().stream()).keySet();
        list("Matched by name alone, as no id of theirs is on the roster", MessageNames.students(despiteIds));
        list("Submitted, but not on the roster", MessageNames.students(unlisted));
        list(
                "On the roster, but without a submission",
                MessageNames.entries(entries.stream()
                        .filter(entry -> !claimed.contains(entry))
                        .toList()));
        Set<RosterEntry> matched =
                matches.values().stream().flatMap(List::stream).collect(toSet());
        absent = entries.stream().filter(entry -> !matched.contains(entry)).toList();
        if (!absent.isEmpty()) {
            students.stream().filter(this::seemsToBeGroup).forEach(this::doubtGroup);
        }
    }

    private boolean seemsToBeGroup(Student student) {
        return !isTeam(student)
                && entriesOf(student).stream()
                        .anyMatch(row -> !row.name().isEmpty() && !NameForms.occursIn(row.name(), student.name()))
                && LearningPlatform.ALL.stream().anyMatch(platform -> platform.mayBeGroupOfOneId(student));
    }

    /** Neither the download nor the sheet says who the other members are. */
    private void doubtGroup(Student group) {
        String advice = " Give each other member a grade in the adjustments.";
        doubts.put(
                group.id(),
                "This seems to be a group's work, and the grade goes only to " + MessageNames.entries(entriesOf(group))
                        + "." + advice);
        absent.forEach(row ->
                doubtsOnRows.putIfAbsent(row, "This student may belong to a group that handed in work." + advice));
    }

    /** The names and ids in the student's rows; none for a student without a row. */
    public List<String> aliasesOf(Student student) {
        return entriesOf(student).stream()
                .flatMap(entry -> Stream.concat(Stream.of(entry.name()), entry.ids().stream()))
                .filter(alias -> !alias.isEmpty())
                .toList();
    }

    /** With the time that the roster has, and without a team's number, by which an extension names somebody else. */
    public Student completed(Student student) {
        Student known = teams.contains(student.id())
                ? new Student(student.id(), student.name(), List.of(), student.submitted(), student.markedLate())
                : student;
        return entriesOf(student).stream()
                .map(RosterEntry::submitted)
                .filter(time -> !time.isEmpty())
                .findFirst()
                .map(known::withLocalTime)
                .orElse(known);
    }

    /** With what the roster adds to the row: a team's members, or why the grade is not in the sheet. */
    public Grade annotated(Grade grade, List<RosterEntry> rows) {
        String id = grade.student().id();
        return grade.noted(
                        teams.contains(id) && !rows.isEmpty()
                                ? "The grade goes to " + MessageNames.entries(rows) + "."
                                : "")
                .doubted(doubts.getOrDefault(id, ""));
    }

    public List<String> remarks() {
        return List.copyOf(remarks);
    }

    /** The rows that no submission certainly belongs to. */
    public List<RosterEntry> absent() {
        return absent;
    }

    /** Empty unless a submission may be this row's. */
    public String doubtOn(RosterEntry row) {
        return doubtsOnRows.getOrDefault(row, "");
    }

    public boolean isTeam(Student student) {
        return teams.contains(student.id());
    }

    public List<RosterEntry> entriesOf(Student student) {
        return matches.getOrDefault(student.id(), List.of());
    }

    private static String doubt(Candidates claim, Set<Candidates> rivals) {
        String why = claim.evidence() == Evidence.CONTRADICTED
                ? " by its number alone, which may be a team's"
                : claim.isAmbiguous()
                        ? ""
                        : ", but so does "
                                + MessageNames.students(
                                        rivals.stream().map(Candidates::student).toList());
        return "Not matched: " + MessageNames.students(List.of(claim.student())) + " fits "
                + MessageNames.entries(claim.rows()) + why
                + ". Put the submission's id from grades.csv in an id column of the right row alone, or enter the grade by hand.";
    }

    private static List<Candidates> claims(List<RosterEntry> entries, List<Student> students) {
        Map<String, List<RosterEntry>> exact =
                index(entries, entry -> entry.ids().stream().map(NameForms::exact));
        Map<String, List<RosterEntry>> loose =
                index(entries, entry -> entry.ids().stream().map(NameForms::withoutZeros));
        Map<String, List<RosterEntry>> names = index(entries, entry -> NameForms.nameForms(entry.name()).stream());
        Map<String, List<RosterEntry>> teams = index(
                entries,
                entry -> Stream.of(NameForms.squeezed(entry.team()))
                        .filter(team -> !entry.team().isEmpty()));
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
            List<RosterEntry> members = find(teams, Stream.of(NameForms.squeezed(student.name())));
            List<RosterEntry> told = find(exact, Stream.of(NameForms.exact(student.id())));
            claims.add(
                    !members.isEmpty() && Collections.disjoint(byId, byName)
                            ? new Candidates(student, members, List.of(), Evidence.TEAM)
                            : !told.isEmpty() && mayBeTeam(student)
                                    ? new Candidates(student, told, byName, Evidence.ID)
                                    : ofOnePerson(student, byId, byName));
        }
        return claims;
    }

    private static Candidates ofOnePerson(Student student, List<RosterEntry> byId, List<RosterEntry> byName) {
        if (byId.isEmpty()) {
            return new Candidates(student, byName, byName, Evidence.NAME);
        }
        // Under anonymous marking the name is the same word as in "Participant 12".
        boolean contradicted = mayBeTeam(student)
                && byName.isEmpty()
                && student.keys().stream().noneMatch(key -> key.startsWith(student.name() + " "))
                && byId.stream().noneMatch(row -> row.name().isEmpty() || NameForms.agree(row.name(), student.name()));
        return new Candidates(student, weigh(byId, byName), byName, contradicted ? Evidence.CONTRADICTED : Evidence.ID);
    }

    private static boolean mayBeTeam(Student student) {
        return LearningPlatform.ALL.stream().anyMatch(platform -> platform.mayBeTeam(student));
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
