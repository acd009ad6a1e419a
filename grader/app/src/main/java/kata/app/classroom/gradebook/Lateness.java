package kata.app.classroom.gradebook;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import kata.app.grading.Student;
import kata.app.sheet.MessageNames;
import kata.app.sheet.NameForms;
import kata.app.sheet.WrittenTime;
import kata.engine.course.Policy;
import kata.engine.io.Printable;
import kata.engine.io.Prose;

/** Applies a course's due date and extensions to students. It never reads the clock. */
final class Lateness {
    /** @param doubt why the days may be wrong; empty if nothing suggests that */
    record Days(long count, List<String> notes, String doubt) {}

    private final Policy policy;

    Lateness(Policy policy) {
        this.policy = policy;
    }

    /** The aliases are further names, from the roster, by which an extension may name this student. */
    Days of(Student student, List<String> aliases) {
        Instant due = policy.due();
        Optional<Instant> granted = policy.extensions().entrySet().stream()
                .filter(entry -> names(entry.getKey(), student, aliases))
                .map(Map.Entry::getValue)
                .max(Comparator.naturalOrder());
        Optional<Instant> extension = granted.filter(until -> !isBeforeDue(until));
        List<String> notes = new ArrayList<>();
        granted.ifPresent(until -> notes.add(
                extension.isPresent()
                        ? "Extension until " + until + "."
                        : "The extension until " + until + " is before the due date, which counts instead."));
        Optional<Instant> submitted = due == null ? Optional.empty() : timeOf(student);
        if (due != null && submitted.isPresent()) {
            Duration after =
                    Duration.between(extension.orElse(due), submitted.get()).minusMinutes(policy.graceMinutes());
            long days = after.isNegative() || after.isZero()
                    ? 0
                    : after.minusNanos(1).toDays() + 1;
            if (days > 0) {
                notes.add("Submitted " + submitted.get() + ", " + Prose.count(days, "day") + " late.");
            }
            return new Days(days, notes, "");
        }
        if (student.markedLate()) {
            notes.add("Marked late without a time: counted as "
                    + (extension.isPresent() ? "on time, because of the extension." : "1 day late."));
            return new Days(extension.isPresent() ? 0 : 1, notes, "The download does not say how late it is.");
        }
        boolean unreadable =
                due != null && (student.undated() || !student.localTime().isEmpty());
        return new Days(
                0,
                notes,
                !unreadable
                        ? ""
                        : "The time of the submission"
                                + (student.localTime().isEmpty()
                                        ? ""
                                        : ", " + MessageNames.quoted(student.localTime()) + ",")
                                + " cannot be read, so it counts as on time.");
    }

    /** What the instructor should check about lateness before trusting the grades. */
    List<String> remarks(List<Student> students, Function<Student, List<String>> aliases) {
        List<String> remarks = new ArrayList<>();
        new TreeMap<>(policy.extensions()).forEach((who, until) -> {
            List<Student> named = students.stream()
                    .filter(student -> names(who, student, aliases.apply(student)))
                    .toList();
            String extension = "The extension for '" + Printable.line(who) + "' in course.toml ";
            if (named.isEmpty()) {
                remarks.add(extension + "names nobody who submitted. Use an id from grades.csv.");
            } else if (named.size() > 1) {
                remarks.add(extension + "names " + named.size() + " students, and each of them gets it: "
                        + MessageNames.students(named) + ". Use an id from grades.csv.");
            }
            if (isBeforeDue(until)) {
                remarks.add(extension + "is earlier than the due date, so the due date counts. Check its date.");
            }
        });
        if (policy.due() == null) {
            return remarks;
        }
        if (students.stream()
                .anyMatch(student ->
                        student.submitted() == null && !student.localTime().isEmpty())) {
            remarks.add("The platform's times have no zone, and are read in that of the due date, UTC"
                    + (policy.zone().equals(ZoneOffset.UTC) ? "" : policy.zone())
                    + ". If the site shows another, write the due date in that.");
        }
        long untimed =
                students.stream().filter(student -> timeOf(student).isEmpty()).count();
        if (untimed > 0) {
            remarks.add("course.toml sets a due date, but the download has no time for "
                    + Prose.count(untimed, "submission")
                    + ". One that it marks late counts as 1 day late, any other as on time. Check those yourself.");
        }
        return remarks;
    }

    private boolean isBeforeDue(Instant extension) {
        return policy.due() != null && extension.isBefore(policy.due());
    }

    private Optional<Instant> timeOf(Student student) {
        return Optional.ofNullable(student.submitted())
                .or(() -> Optional.of(student.localTime())
                        .filter(text -> !text.isEmpty())
                        .flatMap(WrittenTime::of)
                        .map(time -> time.toInstant(policy.zone())));
    }

    private static boolean names(String who, Student student, List<String> aliases) {
        String id = NameForms.withoutZeros(who);
        List<String> forms = NameForms.nameForms(who);
        return Stream.of(List.of(student.id(), student.name()), student.keys(), aliases)
                .flatMap(List::stream)
                .anyMatch(word -> (!id.isEmpty() && id.equals(NameForms.withoutZeros(word)))
                        || (!forms.isEmpty() && !Collections.disjoint(forms, NameForms.nameForms(word))));
    }
}
