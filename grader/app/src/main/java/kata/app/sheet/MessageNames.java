package kata.app.sheet;

import static java.util.stream.Collectors.joining;

import java.util.Collection;
import kata.app.grading.Student;
import kata.engine.io.Printable;

/** Names people and cells in a message, safely for a terminal. */
public final class MessageNames {
    private static final int LONGEST = 80;

    private MessageNames() {}

    public static String students(Collection<Student> students) {
        return students.stream().map(MessageNames::of).distinct().sorted().collect(joining("; "));
    }

    public static String entries(Collection<RosterEntry> entries) {
        return entries.stream().map(MessageNames::of).collect(joining("; "));
    }

    public static String quoted(String cell) {
        return "'" + Printable.line(cell, LONGEST) + "'";
    }

    private static String of(Student student) {
        String id = Printable.line(student.id(), LONGEST);
        boolean idAlone = student.name().isBlank() || student.name().equals(student.id());
        return idAlone ? id : Printable.line(student.name(), LONGEST) + " (" + id + ")";
    }

    private static String of(RosterEntry entry) {
        String who = entry.name().isEmpty() ? entry.ids().get(0) : entry.name();
        return Printable.line(who, LONGEST) + " (row " + entry.row().number() + ")";
    }
}
