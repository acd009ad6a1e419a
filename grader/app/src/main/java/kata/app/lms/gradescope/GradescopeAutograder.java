package kata.app.lms.gradescope;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import kata.app.classroom.gradebook.Grade;
import kata.app.classroom.gradebook.GradeCalculator;
import kata.app.files.Json;
import kata.app.grading.Report;
import kata.app.grading.Student;
import kata.app.hosted.StageLine;
import kata.engine.course.Policy;
import kata.engine.io.Folders;
import kata.engine.io.KataException;
import kata.engine.io.Printable;
import kata.engine.io.Prose;

/** One run of Gradescope's autograder: its folders in, results.json out. */
public record GradescopeAutograder(Path root) {

    private static final int LONGEST_OUTPUT = 20_000;

    /**
     * Applies the weights and the late penalty, and writes results.json.
     *
     * @param further reasons for review that the report does not know
     */
    public void writeResults(Report report, Policy policy, List<String> further) {
        JsonNode metadata = metadata();
        JsonNode user = metadata.path("users").path(0);
        // An extension that was granted on Gradescope is in the user's own copy of the assignment.
        Instant due = time(user.at("/assignment/due_date"))
                .or(() -> time(metadata.at("/assignment/due_date")))
                .orElse(policy.due());
        Student student = new Student(
                "student",
                user.path("name").asText(),
                List.of(user.path("email").asText(), user.path("sid").asText()),
                time(metadata.path("created_at")).orElse(null),
                false);

        Grade.Marks marks = requireNonNull(new GradeCalculator(policy.withDue(due))
                .grade(student, report, List.of())
                .marks());
        boolean raw = marks.penalty() == 0 && policy.weights().isEmpty();

        List<String> output = new ArrayList<>(List.of("Score: " + Prose.points(report.score()) + " of " + report.max()
                + " (seed " + report.seed() + ", sandbox: " + report.sandbox() + ")."));
        if (!raw) {
            output.add("Grade: " + Prose.points(marks.percent()) + "%"
                    + (marks.penalty() == 0
                            ? ", with the labs weighted."
                            : ", after a penalty of " + Prose.points(marks.penalty()) + "% for "
                                    + Prose.count(marks.daysLate(), "day") + " of lateness."));
        }
        if (policy.graceDays() > 0 && marks.daysLate() > 0) {
            output.add("This counts on all " + Prose.count(policy.graceDays(), "grace day")
                    + ". If other assignments used some, the penalty may still rise.");
        }
        output.add(report.problem());
        List<String> doubts =
                Stream.concat(report.doubts().stream(), further.stream()).toList();
        output.addAll(report.repairs());
        doubts.forEach(reason -> output.add("For review: " + reason));

        Map<String, Object> results = new LinkedHashMap<>();
        results.put("score", raw ? report.score() : Math.round(marks.percent() * report.max()) / 100.0);
        results.put("output", String.join("\n", output).strip());
        results.put("output_format", "text");
        results.put("visibility", "visible");
        List<Map<String, Object>> tests = tests(report);
        if (!doubts.isEmpty()) {
            // A test of its own, which the instructor can find in the assignment's statistics.
            tests.add(
                    0,
                    new TreeMap<>(Map.of(
                            "name",
                            "For review",
                            "number",
                            "0",
                            "score",
                            0,
                            "max_score",
                            0,
                            "status",
                            "failed",
                            "output",
                            String.join("\n", doubts),
                            "output_format",
                            "text",
                            "visibility",
                            "visible")));
            results.put("extra_data", Map.of("review", doubts));
        }
        results.put("tests", tests);
        Folders.write(root.resolve("results/results.json"), Json.write(results));
    }

    private static List<Map<String, Object>> tests(Report report) {
        List<Map<String, Object>> tests = new ArrayList<>();
        for (StageLine line : StageLine.of(report)) {
            Map<String, Object> test = new LinkedHashMap<>();
            test.put("name", line.name());
            test.put("number", line.number());
            test.put("score", line.stage().score());
            test.put("max_score", line.stage().max());
            test.put("status", line.stage().passed() ? "passed" : "failed");
            test.put(
                    "output",
                    line.output()
                            .substring(0, Math.min(LONGEST_OUTPUT, line.output().length())));
            test.put("output_format", "text");
            test.put("visibility", "visible");
            tests.add(test);
        }
        return tests;
    }

    private JsonNode metadata() {
        Path file = root.resolve("submission_metadata.json");
        try {
            return Files.exists(file) ? Json.read(file, JsonNode.class) : MissingNode.getInstance();
        } catch (IOException e) {
            throw new KataException(file + " is not the JSON that Gradescope writes. Run the autograder again.", e);
        }
    }

    private static Optional<Instant> time(JsonNode value) {
        try {
            return value.isTextual()
                    ? Optional.of(OffsetDateTime.parse(value.asText()).toInstant())
                    : Optional.empty();
        } catch (DateTimeParseException e) {
            throw new KataException(
                    "'" + Printable.line(value.asText(), 60)
                            + "' in submission_metadata.json is no time. Has Gradescope's format changed?",
                    e);
        }
    }
}
