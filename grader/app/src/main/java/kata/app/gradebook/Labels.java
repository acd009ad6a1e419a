package kata.app.gradebook;

import static java.util.stream.Collectors.joining;

import java.util.Collection;
import kata.app.grade.Student;
import kata.engine.expect.Visible;

/** Names people and cells in a message, safely for a terminal. */
final class Labels {
    private static final int LONGEST = 80;

    private Labels() {}

    static String students(Collection<Student> students) {
        return students.stream().map(Labels::of).sorted().collect(joining("; "));
    }

    static String entries(Collection<Entry> entries) {
        return entries.stream().map(Labels::of).collect(joining("; "));
    }

    static String quoted(String cell) {
        return "'" + Visible.line(cell, LONGEST) + "'";
    }

    private static String of(Student student) {
        String id = Visible.line(student.id(), LONGEST);
        boolean idAlone = student.name().isBlank() || student.name().equals(student.id());
        return idAlone ? id : Visible.line(student.name(), LONGEST) + " (" + id + ")";
    }

    private static String of(Entry entry) {
        String who = entry.name().isEmpty() ? entry.ids().get(0) : entry.name();
        return Visible.line(who, LONGEST) + " (row " + entry.row().number() + ")";
    }
}
