package kata.app.lms.classroom50;

import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import kata.app.files.Json;
import kata.app.grading.Report;
import kata.app.hosted.StageLine;
import kata.app.report.MarkdownReport;
import kata.engine.io.Folders;
import kata.engine.io.KataException;

/** One run of a Classroom 50 autograder, in a student's checkout. */
public final class Classroom50Autograder {
    /** GitHub takes 125,000 characters in a release's body. */
    private static final int LARGEST_BODY = 100_000;

    private final Path checkout;
    private final Map<String, Object> result = new LinkedHashMap<>();

    /** Fails at once if the runner's variables are not set. */
    public Classroom50Autograder(Path checkout, Map<String, String> env) {
        this.checkout = checkout;
        result.put("schema", "classroom50/result/v1");
        result.put("classroom", variable(env, "CLASSROOM"));
        result.put("assignment", variable(env, "ASSIGNMENT"));
        result.put("assignment_type", variable(env, "ASSIGNMENT_TYPE"));
        result.put("owner", variable(env, "OWNER", "USERNAME"));
        result.put("submission", variable(env, "SUBMISSION_TAG"));
        result.put("commit", variable(env, "COMMIT_URL"));
        result.put("release", variable(env, "RELEASE_URL"));
        result.put("review", variable(env, "REVIEW_URL", "COMMIT_URL"));
    }

    private static String variable(Map<String, String> env, String... names) {
        return Stream.of(names)
                .map(name -> env.getOrDefault(name, ""))
                .filter(value -> !value.isEmpty())
                .findFirst()
                .orElseThrow(() -> new KataException(
                        names[0] + " is not set. This bundle runs under Classroom 50, whose runner sets it."));
    }

    /** Scores must be whole numbers, so each stage's is rounded down: a failed check still costs a point. */
    public void writeResult(Report report, Instant submitted) {
        List<StageLine> lines = StageLine.of(report);
        result.put("datetime", submitted.truncatedTo(ChronoUnit.SECONDS).toString());
        result.put(
                "score",
                lines.stream().mapToInt(line -> (int) line.stage().score()).sum());
        result.put("max-score", report.max());
        result.put(
                "tests",
                lines.stream()
                        .map(line -> new TreeMap<>(Map.<String, Object>of(
                                "test-name",
                                line.name(),
                                "passed",
                                line.stage().passed(),
                                "score",
                                (int) line.stage().score(),
                                "max-score",
                                line.stage().max())))
                        .toList());
        replace("result.json", Json.write(result));
        replace("release-body.md", MarkdownReport.render(report, LARGEST_BODY));
    }

    /** The student may have committed anything under that name. */
    private void replace(String name, String text) {
        Folders.discard(checkout.resolve(name));
        Folders.write(checkout.resolve(name), text);
    }
}
