package kata.app.classroom.download;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import kata.app.grading.Student;
import kata.app.grading.Submission;
import kata.app.intake.SafeNames;
import kata.app.intake.StudentWork;
import kata.app.intake.Unpacker;
import kata.engine.io.KataException;

/** A whole class's work, as an instructor collected or downloaded it. */
public final class Download implements AutoCloseable {
    private final StudentFinder finder;
    private final Map<String, StudentWork> byId;
    private final List<Student> students;
    private volatile boolean closed;

    private Download(StudentFinder finder, Map<String, StudentWork> byId) {
        this.finder = finder;
        this.byId = byId;
        this.students = byId.values().stream().map(StudentWork::student).toList();
    }

    /**
     * Opens a folder or zip that holds a class.
     *
     * @param knownIds ids from the roster, which settle ambiguous names; may be empty
     * @throws KataException if it is missing, is no folder or zip, is damaged as a whole, or holds nobody
     */
    public static Download open(Path submissions, Set<String> knownIds) {
        return open(submissions, knownIds, Optional.empty());
    }

    /** The same, where the instructor says whose each file is. */
    public static Download open(Path submissions, Set<String> knownIds, Optional<IdPattern> idPattern) {
        StudentFinder finder = new StudentFinder(knownIds, idPattern);
        try {
            List<StudentWork> found = finder.workIn(submissions);
            if (found.isEmpty()) {
                throw new KataException(submissions + " holds no submissions. Name a folder or zip with one folder,"
                        + " zip or file for each student, or a download from a learning platform.");
            }
            return new Download(finder, withUniqueIds(found));
        } catch (RuntimeException e) {
            finder.close();
            throw e;
        }
    }

    /** Numbers are given last, so that a namesake never takes the id that is somebody else's own name. */
    private static Map<String, StudentWork> withUniqueIds(List<StudentWork> found) {
        List<StudentWork> ownNamesFirst = new ArrayList<>(found);
        ownNamesFirst.sort(Comparator.comparing(
                work -> !work.student().id().equals(work.student().name())));
        SafeNames ids = new SafeNames();
        Map<String, StudentWork> byId = new TreeMap<>();
        List<StudentWork> namesakes = new ArrayList<>();
        for (StudentWork work : ownNamesFirst) {
            if (ids.take(work.student().id())) {
                byId.put(work.student().id(), work);
            } else {
                namesakes.add(work);
            }
        }
        for (StudentWork work : namesakes) {
            String id = ids.takeNumbered(work.student().id());
            byId.put(id, work.withId(id));
        }
        return byId;
    }

    /** Sorted by id. */
    public List<Student> students() {
        return students;
    }

    /**
     * Reads one student's work, found by id; threads may do so at once. Bad work gives an unreadable submission.
     *
     * @throws KataException only for a fault of this machine, such as a full disk
     */
    public Submission read(Student student) {
        StudentWork work = byId.get(student.id());
        if (work == null) {
            throw new IllegalArgumentException(student.id() + " is not in this download");
        }
        Submission submission = Unpacker.read(student.name(), work.parts(), work.notes(), "");
        // Checked last: a zip that was closed meanwhile looks damaged, which must not become a student's result.
        if (closed) {
            throw new IllegalStateException("the download is closed");
        }
        return submission;
    }

    /** The system that named this student's work; empty if none did. */
    public String platformOf(Student student) {
        return requireNonNull(byId.get(student.id())).platform();
    }

    /** What the download calls the pieces of this student's work that count. */
    public List<String> uploadsOf(Student student) {
        return requireNonNull(byId.get(student.id())).parts().stream()
                .filter(part -> !part.superseded())
                .map(part -> part.item().name())
                .limit(20)
                .toList();
    }

    /** Sentences for the terminal: what was passed over as nobody's work, and what else deserves a look. */
    public List<String> remarks() {
        return finder.remarks();
    }

    /** What the download calls the assignment; empty if it does not say. */
    public String title() {
        return finder.title();
    }

    @Override
    public void close() {
        closed = true;
        finder.close();
    }
}
