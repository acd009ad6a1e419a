package kata.app.classroom.gradebook;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import kata.app.grading.Report;
import kata.app.grading.Student;
import kata.app.intake.SafeNames;
import kata.app.lms.LearningPlatform;
import kata.app.sheet.MessageNames;
import kata.app.sheet.RosterEntry;
import kata.engine.course.Policy;
import org.jspecify.annotations.Nullable;

/** Turns one class's submissions into grades, by its policy, its roster and the instructor's adjustments. */
public final class Gradebook {
    /**
     * A grade, and whose it is.
     *
     * @param work the submission behind it; null for somebody on the roster who has none
     * @param rows the rows of the roster that get it
     * @param forMembers whether those are a team's members, who are not named in the download
     */
    public record Awarded(Grade grade, @Nullable Student work, List<RosterEntry> rows, boolean forMembers) {}

    /** Whom an adjustment can name: a submission, one member of its team, or a row without any. */
    private record Addressee(
            @Nullable Student work, @Nullable RosterEntry row) {}

    private final GradeCalculator calculator;
    private final Optional<RosterMatch> matching;
    private final AdjustmentMatch<Addressee> adjusted;
    private final List<Student> students;

    public Gradebook(Policy policy, List<Student> students, Optional<Roster> roster, List<Adjustment> adjustments) {
        this.calculator = new GradeCalculator(policy);
        this.matching = roster.map(sheet -> sheet.match(students));
        this.students = students;
        List<Addressee> people = new ArrayList<>();
        for (Student student : students) {
            people.add(new Addressee(student, null));
            members(student).forEach(row -> people.add(new Addressee(student, row)));
        }
        absent().forEach(row -> people.add(new Addressee(null, row)));
        this.adjusted = new AdjustmentMatch<>(adjustments, people, this::words);
    }

    private List<String> words(Addressee person) {
        if (person.row() != null) {
            return Stream.concat(Stream.of(person.row().name()), person.row().ids().stream())
                    .toList();
        }
        Student student = completed(requireNonNull(person.work()));
        return Stream.of(
                        List.of(student.id(), student.name()),
                        student.keys(),
                        members(student).isEmpty() ? aliases(student) : List.<String>of())
                .flatMap(List::stream)
                .toList();
    }

    /**
     * One grade, and one more for each member of a team who has adjustments of their own.
     *
     * @param report null where the grader failed
     */
    public List<Awarded> award(Student listed, @Nullable Report report, String graderError) {
        Addressee all = new Addressee(listed, null);
        List<List<Adjustment>> ofMembers = members(listed).stream()
                .map(row -> adjusted.of(new Addressee(listed, row)))
                .toList();
        Student student = completed(listed);
        Function<List<Adjustment>, Grade> grading = adjustments -> report != null
                ? calculator.grade(student, report, aliases(student), adjustments)
                : calculator
                        .decided(student, adjustments)
                        .orElseGet(() -> GradeCalculator.failed(student, graderError));
        Grade common = grading.apply(Adjustment.ofMember(adjusted.of(all), ofMembers, List.of()))
                .doubted(adjusted.doubtOn(all));
        common = common.doubted(doubtOnPartners(listed, common));
        List<RosterEntry> rows =
                new ArrayList<>(matching.map(found -> found.entriesOf(listed)).orElse(List.of()));
        List<Awarded> awards = new ArrayList<>();
        for (RosterEntry member : members(listed)) {
            Addressee alone = new Addressee(listed, member);
            common = common.doubted(adjusted.doubtOn(alone));
            if (adjusted.of(alone).stream().anyMatch(Adjustment::changesMoreThanDays)) {
                Grade own = grading.apply(Adjustment.ofMember(adjusted.of(all), ofMembers, adjusted.of(alone)));
                awards.add(new Awarded(
                        own.of(studentOf(member))
                                .noted("The work is that of " + MessageNames.students(List.of(student)) + "."),
                        listed,
                        List.of(member),
                        true));
                rows.remove(member);
            }
        }
        Grade whole = common;
        awards.add(
                0,
                new Awarded(
                        matching.map(found -> found.annotated(whole, rows)).orElse(whole),
                        listed,
                        rows,
                        !members(listed).isEmpty()));
        return awards;
    }

    public List<RosterEntry> absent() {
        return matching.map(RosterMatch::absent).orElse(List.of());
    }

    public String doubtOn(RosterEntry absent) {
        return matching.map(found -> found.doubtOn(absent)).orElse("");
    }

    /** Empty unless the instructor has excused this absent student, or set their grade. */
    public Optional<Awarded> award(RosterEntry absent) {
        return calculator
                .decided(studentOf(absent), adjusted.of(new Addressee(null, absent)))
                .map(grade -> new Awarded(grade, null, List.of(absent), false));
    }

    /** On extensions, lateness and adjustments. */
    public List<String> remarks() {
        List<String> remarks = new ArrayList<>(
                calculator.remarks(students.stream().map(this::completed).toList(), this::aliases));
        remarks.addAll(adjusted.remarks());
        absent().stream()
                .filter(row -> award(row).isEmpty())
                .flatMap(row -> adjusted.of(new Addressee(null, row)).stream())
                .filter(Adjustment::changesMoreThanDays)
                .forEach(
                        row -> remarks.add(
                                "Row " + row.row() + " of the adjustments, " + MessageNames.quoted(row.student())
                                        + ", names somebody without a submission, so it changes nothing. Give one grade, or EX."));
        return remarks;
    }

    public List<String> remarksOnRoster() {
        return matching.map(RosterMatch::remarks).orElse(List.of());
    }

    /** Some platforms list each member of a team as a student, with the same id for their one hand-in. */
    private String doubtOnPartners(Student student, Grade grade) {
        Settlement settled = grade.settlement();
        if (settled == null || settled.isDecided() || settled.daysLate() == 0) {
            return "";
        }
        List<String> handIn = LearningPlatform.passingIdsOf(student);
        ToIntFunction<Student> days = each -> adjusted.of(new Addressee(each, null)).stream()
                .mapToInt(Adjustment::days)
                .sum();
        return !handIn.isEmpty()
                        && students.stream()
                                .anyMatch(other -> !Collections.disjoint(handIn, other.keys())
                                        && days.applyAsInt(other) > days.applyAsInt(student))
                ? "A partner in this hand-in has further days, and this student has not. Add a row for each partner."
                : "";
    }

    private static Student studentOf(RosterEntry row) {
        String name = row.name().isEmpty() ? row.ids().get(0) : row.name();
        return new Student(
                SafeNames.id(name.replace(' ', '_'), "_row" + row.row().number()), name, row.ids(), null, false);
    }

    private List<RosterEntry> members(Student student) {
        return matching.filter(found -> found.isTeam(student))
                .map(found -> found.entriesOf(student))
                .orElse(List.of());
    }

    private Student completed(Student student) {
        return matching.map(found -> found.completed(student)).orElse(student);
    }

    private List<String> aliases(Student student) {
        return matching.map(found -> found.aliasesOf(student)).orElse(List.of());
    }
}
