package kata.app.classroom;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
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

    static ClassRecord of(GradingPlan plan, List<Student> everybody, Shard shard, List<StudentRow> rows) {
        Fingerprint download = new Fingerprint();
        everybody.forEach(student -> download.add(student.id()));
        return new ClassRecord(
                FORMAT,
                plan.course().title(),
                plan.labs(),
                plan.seed(),
                plan.courseFingerprint(),
                Report.graderVersion(),
                GradingPlan.graderFingerprint(),
                download.hex(),
                plan.course().policy(),
                shard,
                rows);
    }

    ClassRecord whole(List<StudentRow> rows) {
        return new ClassRecord(format, title, labs, seed, course, version, grader, download, policy, Shard.WHOLE, rows);
    }

    /** In what two parts differ that must agree; empty if they belong together. */
    Optional<String> mismatch(ClassRecord other) {
        return Stream.of(
                        seed == other.seed ? "" : "seed (" + seed + " and " + other.seed + ")",
                        labs.equals(other.labs) ? "" : "choice of labs",
                        course.equals(other.course) && policy.equals(other.policy) ? "" : "course",
                        version.equals(other.version) && grader.equals(other.grader) ? "" : "version of kata",
                        download.equals(other.download) ? "" : "list of students",
                        shard.count() == other.shard.count() ? "" : "number of shards")
                .filter(difference -> !difference.isEmpty())
                .findFirst();
    }
}
