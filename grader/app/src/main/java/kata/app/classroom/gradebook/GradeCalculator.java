package kata.app.classroom.gradebook;

import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import kata.app.grading.Report;
import kata.app.grading.Student;
import kata.app.sheet.MessageNames;
import kata.app.sheet.NameForms;
import kata.engine.course.Policy;
import kata.engine.io.Printable;
import kata.engine.judge.LabResult;
import kata.engine.show.Prose;

/** Applies a course's weights, due date and extensions to reports. It never reads the clock. */
public final class GradeCalculator {
    private final Policy policy;
    private final Map<String, Instant> extensions;

    public GradeCalculator(Policy policy) {
        this.policy = policy;
        this.extensions = new TreeMap<>(policy.extensions());
    }

    /** The aliases are further names, from the roster, by which an extension may name this student. */
    public Grade grade(Student student, Report report, List<String> aliases) {
        List<String> notes = notesOn(report);
        double earned = weighted(report.labs(), notes);
        long daysLate = daysLate(student, aliases, notes);
        double penalty = Math.min(daysLate * policy.penaltyPerDay(), policy.mostPenalty());
        Map<String, Double> labs = new LinkedHashMap<>();
        report.labs().forEach(lab -> labs.put(lab.id(), lab.score()));
        Grade.Marks marks = new Grade.Marks(
                Collections.unmodifiableMap(labs),
                report.score(),
                report.max(),
                daysLate,
                rounded(penalty),
                rounded(earned * (100 - penalty)));
        return new Grade(student, marks, String.join(" ", notes));
    }

    /** A row without marks: a fault of the grader is not a student's zero. */
    public static Grade failed(Student student, String graderError) {
        return new Grade(student, null, "Not graded, because the grader failed: " + graderError.strip());
    }

    /** What the instructor should check about lateness before trusting the grades. */
    public List<String> remarks(List<Student> students, Function<Student, List<String>> aliases) {
        List<String> remarks = new ArrayList<>();
        for (String who : extensions.keySet()) {
            List<Student> named = students.stream()
                    .filter(student -> names(who, student, aliases.apply(student)))
                    .toList();
            String extension = "The extension for '" + Printable.line(who) + "' in course.toml names ";
            if (named.isEmpty()) {
                remarks.add(extension + "nobody who submitted. Use an id from grades.csv.");
            } else if (named.size() > 1) {
                remarks.add(extension + named.size() + " students, and each of them gets it: "
                        + MessageNames.students(named) + ". Use an id from grades.csv.");
            }
        }
        long untimed =
                students.stream().filter(student -> student.submitted() == null).count();
        if (policy.due() != null && untimed > 0) {
            remarks.add("course.toml sets a due date, but the download has no time for "
                    + Prose.count(untimed, "submission")
                    + ". One that it marks late counts as 1 day late, any other as on time. Check those yourself.");
        }
        return List.copyOf(remarks);
    }

    private static List<String> notesOn(Report report) {
        List<String> notes = new ArrayList<>();
        String problem = report.problem().strip();
        if (!problem.isEmpty()) {
            notes.add(problem.endsWith(".") ? problem : problem + ".");
        }
        String broken = report.labs().stream()
                .filter(lab -> lab.status() == LabResult.LabStatus.COMPILE_ERROR)
                .map(LabResult::id)
                .collect(joining(", "));
        if (!broken.isEmpty()) {
            notes.add("Does not compile: " + broken + ".");
        }
        if (report.partial()) {
            notes.add("Partial score: some checks cannot run on the system that graded it.");
        }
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

    private long daysLate(Student student, List<String> aliases, List<String> notes) {
        Optional<Instant> extension = extensions.entrySet().stream()
                .filter(entry -> names(entry.getKey(), student, aliases))
                .map(Map.Entry::getValue)
                .max(Comparator.naturalOrder());
        extension.ifPresent(until -> notes.add("Extension until " + until + "."));
        Instant due = extension.isPresent() ? extension.get() : policy.due();
        Instant submitted = student.submitted();
        if (due != null && submitted != null) {
            if (!submitted.isAfter(due)) {
                return 0;
            }
            long days = Duration.between(due, submitted).minusNanos(1).toDays() + 1;
            notes.add("Submitted " + submitted + ", " + Prose.count(days, "day") + " late.");
            return days;
        }
        if (!student.markedLate()) {
            return 0;
        }
        notes.add("Marked late without a time: counted as "
                + (extension.isPresent() ? "on time, because of the extension." : "1 day late."));
        return extension.isPresent() ? 0 : 1;
    }

    private static boolean names(String who, Student student, List<String> aliases) {
        String id = NameForms.withoutZeros(who);
        List<String> forms = NameForms.nameForms(who);
        return Stream.of(List.of(student.id(), student.name()), student.keys(), aliases)
                .flatMap(List::stream)
                .anyMatch(word -> (!id.isEmpty() && id.equals(NameForms.withoutZeros(word)))
                        || (!forms.isEmpty() && !Collections.disjoint(forms, NameForms.nameForms(word))));
    }

    /** To the two decimals that every sheet shows. */
    private static double rounded(double percent) {
        return Math.round(percent * 100 + 1e-6) / 100.0;
    }
}
