package kata.app.classroom;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import kata.app.classroom.download.Download;
import kata.app.files.Json;
import kata.app.grading.GradingPlan;
import kata.app.grading.Report;
import kata.app.grading.Student;
import kata.engine.course.Policy;
import kata.engine.io.Fingerprint;

/**
 * What class.json stores: enough to write the gradebook again without the course or the download.
 *
 * @param course a fingerprint of all checks that were run
 * @param grader a fingerprint of kata's code
 * @param download a fingerprint of the whole class's ids, also in a shard
 * @param work a fingerprint of the whole class's work and times, also in a shard
 * @param assignment what the download calls it; empty if it does not say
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
        Policy policy,
        Shard shard,
        List<StudentRow> students) {
    static final int FORMAT = 1;

    /**
     * One student of the run.
     *
     * @param graderError why this student has no report; empty if there is one
     */
    public record StudentRow(Student student, String graderError) {}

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
                whole.title(),
                plan.course().policy(),
                shard,
                rows);
    }

    /** Fills in what the first release did not store. Any other field that is absent is damage. */
    static ClassRecord read(JsonNode stored) throws IOException {
        fillIn(stored, Map.of("work", "", "assignment", ""));
        fillIn(stored.path("policy"), Map.of("zone", "Z"));
        stored.path("students")
                .forEach(row -> fillIn(row.path("student"), Map.of("localTime", "", "undated", false, "doubt", "")));
        return Json.readWhole(Json.write(stored).getBytes(UTF_8), ClassRecord.class);
    }

    private static void fillIn(JsonNode node, Map<String, Object> defaults) {
        if (node instanceof ObjectNode fields) {
            defaults.forEach((name, value) -> fields.putIfAbsent(name, fields.pojoNode(value)));
        }
    }

    ClassRecord whole(List<StudentRow> rows) {
        return new ClassRecord(
                format,
                title,
                labs,
                seed,
                course,
                version,
                grader,
                download,
                work,
                assignment,
                policy,
                Shard.WHOLE,
                rows);
    }

    /** In what two parts differ that must agree; empty if they belong together. */
    Optional<String> mismatch(ClassRecord other) {
        return Stream.of(
                        seed == other.seed ? "" : "seed (" + seed + " and " + other.seed + ")",
                        labs.equals(other.labs) ? "" : "choice of labs",
                        course.equals(other.course) && policy.equals(other.policy) ? "" : "course",
                        version.equals(other.version) && grader.equals(other.grader) ? "" : "version of kata",
                        download.equals(other.download) ? "" : "list of students",
                        work.equals(other.work) ? "" : "download: the same students have other work or other times",
                        shard.count() == other.shard.count() ? "" : "number of shards")
                .filter(difference -> !difference.isEmpty())
                .findFirst();
    }
}
