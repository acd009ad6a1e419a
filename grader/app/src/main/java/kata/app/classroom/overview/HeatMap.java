package kata.app.classroom.overview;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import kata.app.grading.Report;
import kata.engine.io.Printable;
import kata.engine.judge.CheckResult;
import kata.engine.judge.LabResult;
import kata.engine.judge.StageResult;

/** The share of each stage's points that each student earned, in a byte for each. */
final class HeatMap {
    private static final byte NOT_RUN = -1;
    private static final List<Cell> CELLS =
            IntStream.rangeClosed(NOT_RUN, 100).mapToObj(Cell::of).toList();

    record StageColumn(String lab, String id, String title, boolean bonus) {}

    record LabColumns(String id, int span, List<StageColumn> stages) {}

    /** The text says all that the shade does. */
    record Cell(String shade, String text) {
        static Cell of(int percent) {
            return switch (percent) {
                case NOT_RUN -> new Cell("hn", "–");
                case 100 -> new Cell("h4", "✓");
                case 0 -> new Cell("h0", "0");
                default -> new Cell("h" + (percent < 50 ? 1 : percent < 75 ? 2 : 3), Integer.toString(percent));
            };
        }
    }

    /** Students who were graded by the same plan share one map from a stage to its byte. */
    private final Map<List<StageColumn>, Map<StageColumn, Integer>> layouts = new HashMap<>();

    private final Map<String, Map<StageColumn, Integer>> layoutOf = new HashMap<>();
    private final Map<String, byte[]> sharesOf = new HashMap<>();

    void add(String student, Report report) {
        List<StageColumn> layout = new ArrayList<>();
        byte[] shares = new byte
                [report.labs().stream().mapToInt(lab -> lab.stages().size()).sum()];
        for (LabResult lab : report.labs()) {
            for (StageResult stage : lab.stages()) {
                shares[layout.size()] = share(stage);
                layout.add(new StageColumn(
                        Printable.line(lab.id()),
                        Printable.line(stage.id()),
                        Printable.line(stage.title()),
                        stage.bonus()));
            }
        }
        layoutOf.put(student, layouts.computeIfAbsent(layout, HeatMap::positions));
        sharesOf.put(student, shares);
    }

    private static Map<StageColumn, Integer> positions(List<StageColumn> stages) {
        Map<StageColumn, Integer> positions = new LinkedHashMap<>();
        for (int index = 0; index < stages.size(); index++) {
            positions.put(stages.get(index), index);
        }
        return positions;
    }

    private static byte share(StageResult stage) {
        long passed = stage.count(CheckResult.Status.PASSED);
        if (passed == 0) {
            return stage.failures().isEmpty() ? NOT_RUN : 0;
        }
        return stage.passed() ? 100 : (byte) partOf(100 * stage.score() / Math.max(1, stage.max()));
    }

    /** Rounding never turns some into none or all. */
    private static int partOf(double percent) {
        return (int) Math.max(1, Math.min(99, Math.round(percent)));
    }

    /** The columns, in the order in which these students' reports have them. */
    List<LabColumns> labs(List<String> students) {
        return students.stream()
                .flatMap(student -> layoutOf.getOrDefault(student, Map.of()).keySet().stream())
                .distinct()
                .collect(groupingBy(StageColumn::lab, LinkedHashMap::new, toList()))
                .entrySet()
                .stream()
                .map(lab -> new LabColumns(lab.getKey(), lab.getValue().size(), lab.getValue()))
                .toList();
    }

    List<Cell> cells(String student, List<StageColumn> stages) {
        return stages.stream().map(stage -> cell(percent(student, stage))).toList();
    }

    /** Over the students whose program ran the stage. */
    List<Cell> means(List<StageColumn> stages) {
        return stages.stream()
                .map(stage -> sharesOf.keySet().stream()
                        .mapToInt(student -> percent(student, stage))
                        .filter(percent -> percent != NOT_RUN)
                        .average()
                        .orElse(NOT_RUN))
                .map(mean -> cell(mean > 0 && mean < 100 ? partOf(mean) : mean.intValue()))
                .toList();
    }

    private int percent(String student, StageColumn stage) {
        Integer index = layoutOf.getOrDefault(student, Map.of()).get(stage);
        byte[] shares = sharesOf.get(student);
        return shares == null || index == null ? NOT_RUN : shares[index];
    }

    private static Cell cell(int percent) {
        return CELLS.get(percent - NOT_RUN);
    }
}
