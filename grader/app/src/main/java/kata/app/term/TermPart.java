package kata.app.term;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import kata.app.classroom.GradeLedger;
import kata.engine.course.Assignment;
import kata.engine.io.KataException;
import kata.engine.io.Printable;

/**
 * One assignment of a term.
 *
 * @param name the assignment's, or else its folder's
 */
record TermPart(String name, Path folder, GradeLedger ledger) {
    /** In the order of their due dates; where those are equal or absent, as they were given. */
    static List<TermPart> read(List<Path> folders) {
        Map<String, TermPart> parts = new LinkedHashMap<>();
        for (Path folder : folders) {
            GradeLedger ledger = GradeLedger.read(folder);
            String name = ledger.name().isEmpty()
                    ? Printable.line(
                            String.valueOf(folder.toAbsolutePath().normalize().getFileName()))
                    : ledger.name();
            TermPart twin = parts.put(name, new TermPart(name, folder, ledger));
            if (twin != null) {
                throw new KataException(twin.folder() + " and " + folder + " are both the assignment " + name
                        + ". Name each assignment once, by the folder of its latest results.");
            }
        }
        return parts.values().stream()
                .sorted(Comparator.comparing(part -> part.ledger().policy(), Assignment.BY_DUE_DATE))
                .toList();
    }

    /** Results without an assignment all bear the course's title, which tells them no more apart. */
    String title() {
        return ledger.title().equals(ledger.course()) && ledger.name().isEmpty() ? name : ledger.title();
    }
}
