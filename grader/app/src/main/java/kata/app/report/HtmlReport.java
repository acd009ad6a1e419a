package kata.app.report;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.IntStream;
import kata.app.grading.Report;
import kata.engine.explain.compiler.CompileError;
import kata.engine.io.Printable;
import kata.engine.io.Prose;
import kata.engine.judge.CheckResult;
import kata.engine.judge.LabResult;
import kata.engine.judge.StageResult;
import kata.engine.show.ResultScreens;

/** A student's report as one page without a script. The records are what student.mustache reads. */
final class HtmlReport {
    private static final HtmlPage PAGE = HtmlPage.plain("report/student");
    private static final Mark PASSED = new Mark("pass", "✓", "passed");
    private static final Mark FAILED = new Mark("fail", "✗", "failed");
    private static final Mark NOT_RUN = new Mark("idle", "–", "not run");
    private static final Mark UNEARNED = new Mark("idle", "○", "not passed");

    record Mark(String tone, String symbol, String word) {}

    record Score(String points, int max, long percent) {
        static Score of(double score, int max) {
            return new Score(Prose.points(score), max, Math.round(100 * score / Math.max(1, max)));
        }
    }

    record ReportView(
            String name,
            Score score,
            long seed,
            String sandbox,
            String problem,
            String partial,
            List<String> review,
            List<String> notes,
            boolean several,
            List<LabView> labs,
            List<String> account,
            List<String> comments,
            List<SourceListing> listings) {
        public boolean hasGrade() {
            return !account.isEmpty();
        }

        public boolean hasListings() {
            return !listings.isEmpty();
        }
    }

    record LabView(
            String id,
            String title,
            Mark mark,
            String state,
            Score score,
            String sources,
            List<String> review,
            List<String> notes,
            List<String> remarks,
            String message,
            List<SourceError> errors,
            List<StageView> stages) {}

    record SourceError(String place, String message, String excerpt, String cause, String mended) {}

    record StageView(
            String title,
            Mark mark,
            String tally,
            Score score,
            boolean open,
            List<Shown> failures,
            List<Group> others) {}

    record Shown(FailedCheck failure, boolean open) {}

    record Group(Mark mark, String heading, boolean open, List<CheckLine> lines) {}

    record CheckLine(String name, boolean hidden) {}

    private HtmlReport() {}

    static String render(Report report, StudentExtras extras) {
        String name = Printable.line(report.submission());
        return PAGE.render(
                name + ": " + Wording.outOf(report.score(), report.max()),
                new ReportView(
                        name,
                        Score.of(report.score(), report.max()),
                        report.seed(),
                        Printable.line(report.sandbox()),
                        Wording.sentence(report.problem()),
                        String.join(" ", Wording.partial(report)),
                        Wording.sentences(report.review()),
                        Wording.sentences(report.notes()),
                        report.labs().size() > 1,
                        report.labs().stream().map(HtmlReport::lab).toList(),
                        Wording.sentences(extras.account()),
                        Wording.sentences(extras.comments()),
                        SourceListing.of(extras.sources(), report)));
    }

    private static LabView lab(LabResult lab) {
        boolean graded = lab.status() == LabResult.LabStatus.GRADED;
        return new LabView(
                Printable.line(lab.id()),
                Printable.line(lab.title()),
                lab.done() ? PASSED : lab.status() == LabResult.LabStatus.NOT_STARTED ? NOT_RUN : FAILED,
                Wording.state(lab),
                Score.of(lab.score(), lab.max()),
                Wording.sources(lab),
                Wording.sentences(lab.furtherReview()),
                Wording.sentences(lab.notes()),
                lab.remarks().stream()
                        .map(remark -> Printable.line(remark.toString()))
                        .toList(),
                lab.errors().isEmpty() ? Wording.lines(lab.message()) : "",
                lab.errors().stream().map(HtmlReport::error).toList(),
                graded ? lab.stages().stream().map(stage -> stage(lab, stage)).toList() : List.of());
    }

    private static SourceError error(CompileError error) {
        return new SourceError(
                Printable.line(error.file()) + (error.line() > 0 ? ":" + error.line() : ""),
                Wording.lines(error.message()),
                Wording.lines(error.excerpt()),
                Printable.line(error.cause()),
                Printable.line(error.mended()));
    }

    /** One thing to fix in each core stage is in view; the rest is a key press away. */
    private static StageView stage(LabResult lab, StageResult stage) {
        List<CheckResult> failures = stage.failures();
        return new StageView(
                Wording.title(lab, stage),
                mark(stage),
                ResultScreens.tally(stage),
                Score.of(stage.score(), stage.max()),
                !failures.isEmpty() && !stage.bonus(),
                IntStream.range(0, failures.size())
                        .mapToObj(index -> new Shown(FailedCheck.of(failures.get(index)), index == 0))
                        .toList(),
                others(stage));
    }

    private static Mark mark(StageResult stage) {
        if (stage.locked() || stage.skipped()) {
            return NOT_RUN;
        }
        return stage.passed() ? PASSED : stage.bonus() ? UNEARNED : FAILED;
    }

    /** The checks that did not fail, folded: those that passed, and those that did not run, by their reason. */
    private static List<Group> others(StageResult stage) {
        return stage.checks().stream()
                .filter(check -> !check.failed())
                .collect(groupingBy(check -> List.of(check.status(), check.message()), LinkedHashMap::new, toList()))
                .values()
                .stream()
                .map(checks -> group(checks, stage.failures().isEmpty()))
                .toList();
    }

    private static Group group(List<CheckResult> checks, boolean open) {
        CheckResult first = checks.get(0);
        Mark mark = first.passed() ? PASSED : NOT_RUN;
        return new Group(
                mark,
                Prose.count(checks.size(), "check") + " " + mark.word()
                        + (first.passed() ? "" : ". " + Wording.sentence(first.message())),
                open,
                checks.stream()
                        .map(check -> new CheckLine(Printable.line(check.name()), check.hidden()))
                        .toList());
    }
}
