package kata.app.classroom.gradebook;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import kata.app.grading.Report;
import kata.app.grading.Student;
import kata.engine.course.Policy;
import kata.engine.judge.LabResult;

/** Applies a course's weights, due date and extensions to reports. It never reads the clock. */
public final class GradeCalculator {
    private final Policy policy;
    private final Lateness lateness;

    public GradeCalculator(Policy policy) {
        this.policy = policy;
        this.lateness = new Lateness(policy);
    }

    public Grade grade(Student student, Report report, List<String> aliases) {
        return grade(student, report, aliases, List.of());
    }

    /**
     * Counts on all the grace days, as only the whole term tells how many are left.
     *
     * @param aliases further names, from the roster, by which an extension may name this student
     */
    public Grade grade(Student student, Report report, List<String> aliases, List<Adjustment> adjustments) {
        List<String> notes = notesOn(report);
        double earned = weighted(report.labs(), notes);
        Lateness.Days late = lateness.of(student, aliases);
        notes.addAll(late.notes());
        Settlement settled = new Settlement(earned, late.count(), adjustments, policy, policy.graceDays());
        // Without an adjustment or a grace day, the columns tell it all.
        if (!adjustments.isEmpty() || settled.graceUsed() > 0) {
            notes.addAll(settled.changes());
        }
        Map<String, Double> labs = new LinkedHashMap<>();
        report.labs().forEach(lab -> labs.put(lab.id(), lab.score()));
        Grade.Marks marks = new Grade.Marks(
                Collections.unmodifiableMap(labs),
                report.score(),
                report.max(),
                settled.daysLate(),
                Settlement.rounded(settled.penalty()),
                settled.percent());
        if (marks.percent() == 0 && notes.isEmpty()) {
            notes.add("The labs that earn points weigh nothing.");
        }
        Grade grade = new Grade(student, marks, String.join(" ", notes), settled.doubt(), settled);
        return settled.isDecided()
                ? grade
                : grade.doubted(student.doubt())
                        .doubted(String.join(" ", report.doubts()))
                        .doubted(policy.penaltyPerDay() > 0 && earned > 0 ? late.doubt() : "");
    }

    /** For somebody without graded work. Empty unless the instructor has decided their result. */
    public Optional<Grade> decided(Student student, List<Adjustment> adjustments) {
        Settlement settled = new Settlement(null, 0, adjustments, policy, 0);
        return Optional.of(settled)
                .filter(Settlement::isDecided)
                .map(any -> new Grade(
                        student,
                        new Grade.Marks(Map.of(), 0, 0, 0, 0, settled.percent()),
                        "No graded work. " + String.join(" ", settled.changes()),
                        "",
                        settled));
    }

    /** A row without marks: a fault of the grader is not a student's zero. */
    public static Grade failed(Student student, String graderError) {
        return new Grade(student, null, "Not graded, because the grader failed: " + graderError.strip())
                .doubted("The grader failed.");
    }

    /** What the instructor should check about lateness before trusting the grades. */
    public List<String> remarks(List<Student> students, Function<Student, List<String>> aliases) {
        return lateness.remarks(students, aliases);
    }

    private static List<String> notesOn(Report report) {
        List<String> notes = new ArrayList<>();
        String problem = report.problem().strip();
        if (!problem.isEmpty()) {
            notes.add(problem.endsWith(".") ? problem : problem + ".");
        }
        report.labs().stream()
                .filter(lab -> lab.score() == 0 && (problem.isEmpty() || lab.status() != LabResult.LabStatus.MISSING))
                .collect(groupingBy(LabResult::status, TreeMap::new, Collectors.mapping(LabResult::id, joining(", "))))
                .forEach((status, labs) -> notes.add(switch (status) {
                            case GRADED -> "No stage's first check passes";
                            case NOT_STARTED -> "Not started";
                            case MISSING -> "Main class not found";
                            case COMPILE_ERROR -> "Does not compile";
                        }
                        + ": " + labs + "."));
        if (report.partial()) {
            notes.add("Partial score: some checks cannot run on the system that graded it.");
        }
        notes.addAll(report.repairs());
        return notes;
    }

    /** The share of the course that was earned, from 0 to 1. */
    private double weighted(List<LabResult> results, List<String> notes) {
        List<LabResult> labs = results.stream().filter(lab -> lab.max() > 0).toList();
        double weights =
                labs.stream().mapToDouble(lab -> policy.weightOf(lab.id())).sum();
        if (weights > 0) {
            return labs.stream()
                            .mapToDouble(lab -> policy.weightOf(lab.id()) * lab.score() / lab.max())
                            .sum()
                    / weights;
        }
        if (!labs.isEmpty()) {
            notes.add("The weights of the graded labs add up to 0, so each counts the same.");
        }
        return labs.stream()
                .mapToDouble(lab -> lab.score() / lab.max())
                .average()
                .orElse(0);
    }
}
