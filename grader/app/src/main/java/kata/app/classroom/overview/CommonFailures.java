package kata.app.classroom.overview;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import kata.app.grading.Report;
import kata.engine.io.Printable;
import kata.engine.io.Prose;
import kata.engine.judge.CheckResult;
import kata.engine.judge.LabResult;
import kata.engine.judge.StageResult;
import kata.engine.show.ResultScreens;

/** Counts the students behind each failed check and likely cause. Bonus stages are left out: few attempt them. */
final class CommonFailures {
    private static final int MOST_LISTED = 8;
    private static final int LONGEST_CAUSE = 400;

    /** @param percent of the students who have a report */
    record Count(String text, String place, String students, long percent) {}

    private record Topic(String text, String place) {}

    private final Map<Topic, Integer> checks = new HashMap<>();
    private final Map<String, Integer> causes = new HashMap<>();
    private final Map<String, Set<String>> labsOfCause = new HashMap<>();
    private final Map<Topic, Integer> obstacles = new HashMap<>();
    private int reports;

    void add(Report report) {
        reports++;
        Set<Topic> failed = new HashSet<>();
        Set<String> met = new HashSet<>();
        for (LabResult lab : report.labs()) {
            if (lab.status() != LabResult.LabStatus.GRADED && report.problem().isEmpty()) {
                obstacles.merge(new Topic(ResultScreens.summary(lab), lab.id()), 1, Integer::sum);
            }
            for (StageResult stage : lab.core()) {
                for (CheckResult check : stage.failures()) {
                    String place = lab.id() + " · " + stage.title() + (check.hidden() ? " · hidden" : "");
                    failed.add(new Topic(check.name(), place));
                    if (!check.cause().isEmpty()) {
                        String cause = Printable.line(check.cause().strip().replace('\n', ' '), LONGEST_CAUSE);
                        met.add(cause);
                        labsOfCause
                                .computeIfAbsent(cause, key -> new TreeSet<>())
                                .add(lab.id());
                    }
                }
            }
        }
        failed.forEach(check -> checks.merge(check, 1, Integer::sum));
        met.forEach(cause -> causes.merge(cause, 1, Integer::sum));
    }

    List<Count> checks() {
        return commonest(checks);
    }

    List<Count> causes() {
        Map<Topic, Integer> placed = new HashMap<>();
        causes.forEach((cause, students) ->
                placed.put(new Topic(cause, String.join(", ", labsOfCause.getOrDefault(cause, Set.of()))), students));
        return commonest(placed);
    }

    /** Labs that had no program to run, and so show under no check. */
    List<Count> obstacles() {
        return commonest(obstacles);
    }

    private List<Count> commonest(Map<Topic, Integer> counts) {
        return counts.entrySet().stream()
                .sorted(Map.Entry.<Topic, Integer>comparingByValue()
                        .reversed()
                        .thenComparing(
                                Map.Entry::getKey,
                                Comparator.comparing(Topic::place).thenComparing(Topic::text)))
                .limit(MOST_LISTED)
                .map(count -> new Count(
                        Printable.line(count.getKey().text()),
                        Printable.line(count.getKey().place()),
                        Prose.count(count.getValue(), "student"),
                        Math.round(100.0 * count.getValue() / reports)))
                .toList();
    }
}
