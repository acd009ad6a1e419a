package kata.app.report;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import kata.app.grading.Report;
import kata.engine.io.Printable;
import kata.engine.io.Prose;
import kata.engine.judge.LabResult;
import kata.engine.show.ResultScreens;
import kata.engine.show.Style;

/** A report for the terminal: each failing stage's first failure, then the scores, which must end up in view. */
public final class TerminalReport {
    private final Style style;
    private final ResultScreens screens;

    public TerminalReport(Style style) {
        this.style = style;
        this.screens = new ResultScreens(style);
    }

    public String render(Report report) {
        List<String> blocks = new ArrayList<>();
        report.labs().forEach(lab -> blocks.addAll(failures(lab)));
        blocks.add(report.labs().stream().map(this::scores).collect(joining("\n")));
        Stream.concat(
                        report.repairs().stream().map(note -> "Note: " + note),
                        report.doubts().stream().map(reason -> "For review: " + reason))
                .map(line -> Prose.wrap(Printable.line(line), Prose.WIDTH))
                .reduce((above, below) -> above + "\n" + below)
                .ifPresent(blocks::add);
        blocks.add(total(report));
        return String.join("\n\n", blocks);
    }

    private List<String> failures(LabResult lab) {
        if (lab.status() != LabResult.LabStatus.GRADED) {
            return Stream.of(screens.obstacle(lab, check -> ""))
                    .filter(screen -> !screen.isEmpty())
                    .toList();
        }
        return lab.stages().stream()
                .filter(stage -> !stage.passed() && (!stage.bonus() || stage.attempted()))
                .map(stage -> screens.failure(lab, stage, check -> ""))
                .toList();
    }

    private String scores(LabResult lab) {
        boolean graded = lab.status() == LabResult.LabStatus.GRADED;
        String heading = style.bold(Prose.column(lab.id(), 10))
                + outOf(lab.score(), lab.max())
                + (graded && !lab.done() ? "" : "   " + ResultScreens.summary(lab));
        if (!graded || (lab.done() && lab.skipped() == 0)) {
            return heading;
        }
        return heading
                + lab.stages().stream()
                        .map(stage -> "\n  "
                                + screens.stageLine(
                                        lab,
                                        stage,
                                        Prose.column(outOf(stage.score(), stage.max()), 14)
                                                + ResultScreens.tally(stage)))
                        .collect(joining());
    }

    private String total(Report report) {
        String total = style.bold("Total: " + Prose.points(report.score()) + " of " + report.max()) + "   ("
                + Printable.line(report.submission(), 80) + ", seed " + report.seed() + ", sandbox: " + report.sandbox()
                + ")";
        List<String> reasons = report.skipReasons();
        return reasons.isEmpty()
                ? total
                : total + "\nThis score is partial: " + Prose.count(reasons.size(), "check")
                        + " could not run here.\nIt is out of what could. " + ResultScreens.REST_IN_CLASS + "\n"
                        + reasons.stream().distinct().collect(joining("\n"));
    }

    private static String outOf(double score, int max) {
        return String.format(Locale.ROOT, "%5s of %d", Prose.points(score), max);
    }
}
