package kata.app.classroom.overview;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import kata.app.classroom.gradebook.Grade;
import kata.app.grading.Report;
import kata.app.report.HtmlPage;
import kata.engine.io.Printable;
import kata.engine.io.Prose;
import org.jspecify.annotations.Nullable;

/** index.html. Students may be added from any thread and in any order, and the page is the same. */
public final class ClassPage {
    private static final HtmlPage PAGE = HtmlPage.scripted("classroom/overview/class", "classroom/overview/class");
    private static final Comparator<Grade> BY_NAME = Comparator.comparing(
                    (Grade grade) -> Normalizer.normalize(grade.student().name(), Normalizer.Form.NFD),
                    String.CASE_INSENSITIVE_ORDER)
            .thenComparing(grade -> grade.student().id());

    /** What class.mustache reads. */
    record ClassView(
            String course,
            String run,
            List<String> remarks,
            int students,
            long late,
            long ungraded,
            Distribution distribution,
            List<CommonFailures.Count> causes,
            List<CommonFailures.Count> checks,
            List<CommonFailures.Count> obstacles,
            List<String> labColumns,
            List<HeatMap.LabColumns> heatLabs,
            List<HeatMap.Cell> means,
            List<OverviewRow> rows) {
        public List<OverviewRow> toReview() {
            return rows.stream().filter(row -> !row.review().isEmpty()).toList();
        }

        public int reviewCount() {
            return toReview().size();
        }

        public boolean hasReview() {
            return reviewCount() > 0;
        }
    }

    private final String courseTitle;
    private final List<Grade> grades = new ArrayList<>();
    private final Set<String> reported = new HashSet<>();
    private final Set<String> settings = new TreeSet<>();
    private final HeatMap heatMap = new HeatMap();
    private final CommonFailures failures = new CommonFailures();
    private int partial;

    public ClassPage(String courseTitle) {
        this.courseTitle = Printable.line(courseTitle);
    }

    /** Keeps a summary, not the report, which is null where the grader failed. */
    public synchronized void add(Grade grade, @Nullable Report report) {
        grades.add(grade);
        if (report != null) {
            reported.add(grade.student().id());
            settings.add("Seed " + report.seed() + " · Sandbox: " + Printable.line(report.sandbox()));
            partial += report.partial() ? 1 : 0;
            heatMap.add(grade.student().id(), report);
            failures.add(report);
        }
    }

    /** The page, under these remarks: sentences about the run. */
    public synchronized String render(List<String> remarks) {
        List<Grade> sorted = grades.stream().sorted(BY_NAME).toList();
        List<Grade.Marks> marks = sorted.stream()
                .flatMap(grade -> Stream.ofNullable(grade.marks()))
                .toList();
        List<String> labs = marks.stream()
                .flatMap(each -> each.labs().keySet().stream())
                .distinct()
                .toList();
        // A single lab's column would only repeat the raw score.
        List<String> columns = labs.size() > 1 ? labs : List.of();
        List<HeatMap.LabColumns> heatLabs =
                heatMap.labs(sorted.stream().map(grade -> grade.student().id()).toList());
        List<HeatMap.StageColumn> stages =
                heatLabs.stream().flatMap(lab -> lab.stages().stream()).toList();
        return PAGE.render(
                courseTitle + ": class report",
                new ClassView(
                        courseTitle,
                        settings.size() > 3 ? "Each report has its seed and sandbox" : String.join("; ", settings),
                        remarks(remarks),
                        sorted.size(),
                        sorted.stream().filter(OverviewRow::isLate).count(),
                        sorted.size() - marks.size(),
                        Distribution.of(sorted.stream()
                                .flatMapToDouble(grade -> grade.percent().stream())
                                .toArray()),
                        failures.causes(),
                        failures.checks(),
                        failures.obstacles(),
                        columns.stream().map(Printable::line).toList(),
                        heatLabs,
                        heatMap.means(stages),
                        sorted.stream()
                                .map(grade -> row(grade, columns, stages))
                                .toList()));
    }

    private OverviewRow row(Grade grade, List<String> labs, List<HeatMap.StageColumn> stages) {
        String id = grade.student().id();
        return OverviewRow.of(grade, reported.contains(id), labs, heatMap.cells(id, stages));
    }

    private List<String> remarks(List<String> given) {
        List<String> all = new ArrayList<>(given.stream().map(Printable::line).toList());
        if (partial > 0) {
            all.add("The score is partial for " + Prose.count(partial, "student")
                    + ": some checks could not run here.");
        }
        return all;
    }
}
