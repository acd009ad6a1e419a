package kata.app.classroom;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import kata.app.classroom.download.Download;
import kata.app.files.Json;
import kata.app.grading.GradingPlan;
import kata.app.grading.Report;
import kata.app.grading.Student;
import kata.engine.course.Assignment;
import kata.engine.course.Course;
import kata.engine.course.Policy;
import kata.engine.io.Fingerprint;
import kata.engine.io.KataException;
import kata.engine.sources.SourceFile;
import kata.engine.sources.Sources;

/**
 * What class.json stores: enough to write the gradebook again without the course or the download.
 *
 * @param course a fingerprint of all checks that were run
 * @param grader a fingerprint of kata's code
 * @param download a fingerprint of the whole class's ids, also in a shard
 * @param work a fingerprint of the whole class's work and times, also in a shard
 * @param assignment its title in course.toml, or else in the download; empty if neither has one
 * @param skeleton the labs' given code
 */
public record ClassRecord(
        int format,
        String title,
        List<String> labs,
        long seed,
        String course,
        String version,
        String grader,
        String download,
        String work,
        String assignment,
        TermPlace term,
        Policy policy,
        Shard shard,
        List<StudentRow> students,
        List<SourceFile> skeleton) {
    static final int FORMAT = 1;

    /**
     * One student of the run.
     *
     * @param graderError why this student has no report; empty if there is one
     * @param platform the system that named their work; empty if none did
     * @param uploads what it called the pieces that count
     */
    public record StudentRow(Student student, String graderError, String platform, List<String> uploads) {}

    /**
     * Where the assignment stands in its term.
     *
     * @param name empty if none was chosen
     * @param first whether no other is due before it, so that all grace days are left
     * @param known the names and titles of all the course's assignments
     */
    public record TermPlace(String name, double weight, boolean first, List<String> known) {
        static final TermPlace NONE = new TermPlace("", 1, true, List.of());

        static TermPlace of(Course course, Assignment chosen) {
            return new TermPlace(
                    chosen.name(),
                    chosen.weight(),
                    course.assignments().get(0).equals(chosen),
                    course.assignments().stream()
                            .flatMap(each -> Stream.of(each.name(), each.title()))
                            .toList());
        }
    }

    static ClassRecord of(GradingPlan plan, Download whole, String work, Shard shard, List<StudentRow> rows) {
        Fingerprint download = new Fingerprint();
        whole.students().forEach(student -> download.add(student.id()));
        return new ClassRecord(
                FORMAT,
                plan.course().title(),
                plan.labs(),
                plan.seed(),
                plan.courseFingerprint(),
                Report.graderVersion(),
                GradingPlan.graderFingerprint(),
                download.hex(),
                work,
                plan.assignment().map(Assignment::title).orElse(whole.title()),
                plan.assignment()
                        .map(chosen -> TermPlace.of(plan.course(), chosen))
                        .orElse(new TermPlace("", 1, plan.course().assignments().isEmpty(), List.of())),
                plan.policy(),
                shard,
                rows,
                skeletonOf(plan.course(), plan.labs()));
    }

    private static List<SourceFile> skeletonOf(Course course, List<String> labs) {
        return labs.stream()
                .filter(course.labIds()::contains)
                .map(id -> course.lab(id).skeleton())
                .filter(Files::isDirectory)
                .flatMap(skeleton -> Sources.read(skeleton).files().stream())
                .toList();
    }

    /** Of a run that came to its end in that folder. */
    static ClassRecord read(Path folder) {
        Path file = folder.resolve(ClassFolder.RECORD);
        if (!Files.exists(file)) {
            throw new KataException(
                    "There is no " + file + ". Name the --out folder of a kata class that ran to its end.");
        }
        try {
            JsonNode stored = Json.read(file, JsonNode.class);
            if (stored.path("format").asInt() > FORMAT) {
                throw new KataException(file + " was written by a newer kata. Update kata.");
            }
            ClassRecord record = completed(stored);
            // An id becomes a path.
            if (record.students().stream().anyMatch(row -> row.student().id().matches("(?s)\\.{0,2}|.*[/\\\\\0].*"))) {
                throw new IOException("not an id");
            }
            return record;
        } catch (IOException e) {
            throw new KataException(file + " is damaged. Run kata class for that shard again.", e);
        }
    }

    /** Fills in what the first release did not store. Any other field that is absent is damage. */
    private static ClassRecord completed(JsonNode stored) throws IOException {
        fillIn(stored, Map.of("work", "", "assignment", "", "term", TermPlace.NONE, "skeleton", List.of()));
        fillIn(stored.path("policy"), Map.of("zone", "Z", "graceMinutes", 0, "graceDays", 0));
        for (JsonNode row : stored.path("students")) {
            fillIn(row, Map.of("platform", "", "uploads", List.of()));
            fillIn(row.path("student"), Map.of("localTime", "", "undated", false, "doubt", ""));
        }
        return Json.readWhole(Json.write(stored).getBytes(UTF_8), ClassRecord.class);
    }

    private static void fillIn(JsonNode node, Map<String, Object> defaults) {
        if (node instanceof ObjectNode fields) {
            defaults.forEach((name, value) -> fields.putIfAbsent(name, fields.pojoNode(value)));
        }
    }

    ClassRecord whole(List<StudentRow> rows) {
        return with(assignment, term, policy, Shard.WHOLE, rows, skeleton);
    }

    /** The same results, under that assignment's title, due date and weight as the course has them now. */
    public ClassRecord as(Course now, Assignment chosen) {
        if (!labs.equals(chosen.labs())
                || !(term.name().isEmpty() || term.name().equals(chosen.name()))) {
            throw new KataException("These results are for "
                    + (term.name().isEmpty() ? "" : "the assignment " + term.name() + ", with ")
                    + String.join(", ", labs) + ", and " + chosen.name() + " is for " + String.join(", ", chosen.labs())
                    + ". Name the right assignment, or grade with kata class --assignment " + chosen.name() + ".");
        }
        return with(chosen.title(), TermPlace.of(now, chosen), chosen.policy(), shard, students, skeleton);
    }

    /** For results of the first release, which stored none. */
    public ClassRecord withSkeletonOf(Supplier<Course> now) {
        return !skeleton.isEmpty()
                ? this
                : with(assignment, term, policy, shard, students, skeletonOf(now.get(), labs));
    }

    private ClassRecord with(
            String heading, TermPlace place, Policy rules, Shard part, List<StudentRow> rows, List<SourceFile> given) {
        return new ClassRecord(
                format, title, labs, seed, course, version, grader, download, work, heading, place, rules, part, rows,
                given);
    }

    /** What chooses its column in a sheet. */
    String heading() {
        return assignment.isEmpty() ? title : assignment;
    }

    /** In what two parts differ that must agree; empty if they belong together. */
    Optional<String> mismatch(ClassRecord other) {
        return Stream.of(
                        seed == other.seed ? "" : "seed (" + seed + " and " + other.seed + ")",
                        labs.equals(other.labs) ? "" : "choice of labs",
                        term.name().equals(other.term.name()) ? "" : "assignment",
                        course.equals(other.course) && policy.equals(other.policy) ? "" : "course",
                        version.equals(other.version) && grader.equals(other.grader) ? "" : "version of kata",
                        download.equals(other.download) ? "" : "list of students",
                        work.equals(other.work) ? "" : "download: the same students have other work or other times",
                        shard.count() == other.shard.count() ? "" : "number of shards")
                .filter(difference -> !difference.isEmpty())
                .findFirst();
    }
}
