package kata.app.report;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import kata.app.grading.Report;
import kata.engine.io.Printable;
import kata.engine.io.Prose;
import kata.engine.judge.LabResult;
import kata.engine.judge.StageResult;
import kata.engine.show.ResultScreens;

/** What the report files say alike. Control characters are spelled out; the escaping is each format's own. */
final class Wording {
    private static final int MOST_SOURCES = 40;

    private Wording() {}

    static String lines(String text) {
        return Stream.of(text.split("\n", -1)).map(Printable::line).collect(joining("\n"));
    }

    static String sentence(String text) {
        return Printable.line(text.strip().replace('\n', ' '));
    }

    static String outOf(double score, int max) {
        return Prose.points(score) + " of " + max;
    }

    static String state(LabResult lab) {
        if (lab.status() != LabResult.LabStatus.GRADED || lab.done()) {
            return ResultScreens.summary(lab);
        }
        long passed = lab.core().stream().filter(StageResult::passed).count();
        return passed + " of " + Prose.count(lab.core().size(), "stage") + " passed";
    }

    /** "2. Greet by name" or "Bonus: Colours". */
    static String title(LabResult lab, StageResult stage) {
        return (stage.bonus() ? "Bonus: " : (lab.core().indexOf(stage) + 1) + ". ") + Printable.line(stage.title());
    }

    /** Why the score is partial; nothing if it is not. */
    static List<String> partial(Report report) {
        if (!report.partial()) {
            return List.of();
        }
        List<String> reasons = report.skipReasons();
        List<String> sentences =
                new ArrayList<>(List.of(Prose.count(reasons.size(), "check") + " could not run here."));
        reasons.stream().map(Wording::sentence).distinct().forEach(sentences::add);
        sentences.add(ResultScreens.REST_IN_CLASS);
        return List.copyOf(sentences);
    }

    static List<String> sentences(List<String> texts) {
        return texts.stream().map(Wording::sentence).toList();
    }

    /** The files that were graded; empty if none was. */
    static String sources(LabResult lab) {
        int more = lab.sources().size() - MOST_SOURCES;
        return lab.sources().stream().limit(MOST_SOURCES).map(Printable::line).collect(joining(", "))
                + (more > 0 ? " and " + more + " more" : "");
    }
}
