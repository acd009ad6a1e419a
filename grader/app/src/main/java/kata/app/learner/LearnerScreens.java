package kata.app.learner;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import kata.app.console.Console;
import kata.engine.course.Lab;
import kata.engine.io.Printable;
import kata.engine.io.Prose;
import kata.engine.judge.CheckResult;
import kata.engine.judge.LabResult;
import kata.engine.judge.StageResult;
import kata.engine.show.ResultScreens;
import kata.engine.show.Style;

/** What a learner reads after a test, and in the view of the whole course. */
public final class LearnerScreens {
    private final LearnerSession session;
    private final Style style;
    private final ResultScreens screens;

    public LearnerScreens(LearnerSession session, Style style) {
        this.session = session;
        this.style = style;
        this.screens = new ResultScreens(style);
    }

    /** The lab's progress on one line, and the one thing to fix. */
    public String verdict(Lab lab, Optional<LabResult> result) {
        String detail = result.map(judged -> judged.done()
                        ? finished(judged) + screens.remarks(judged)
                        : screens.obstacle(judged, check -> replay(lab, check)))
                .orElseGet(() ->
                        "  Stage 1: " + lab.stages().get(0).title() + "\n  Read " + link(lab.handout()) + " first.");
        return heading(lab, result) + result.map(screens::notes).orElse("") + "\n\n" + detail;
    }

    public String heading(Lab lab, Optional<LabResult> result) {
        return style.bold(lab.id()) + "  " + style.bar(passed(result), coreStages(lab), 24) + "  " + summary(result);
    }

    public String failure(Lab lab, CheckResult check) {
        return screens.check(check, replay(lab, check));
    }

    private String finished(LabResult lab) {

        Optional<StageResult> attempted = lab.stages().stream()
                .filter(stage -> !stage.passed() && stage.attempted())
                .findFirst();
        return attempted
                .map(stage -> screens.failure(
                        lab, stage, check -> replay(session.workspace().course().lab(lab.id()), check)))
                .orElseGet(() -> screens.stages(lab)
                        + lab.current()
                                .map(stage ->
                                        "\n\n  To start on a bonus stage: " + Console.kata() + " replay " + lab.id()
                                                + " " + stage.failures().get(0).id())
                                .orElse(""));
    }

    private static String replay(Lab lab, CheckResult check) {
        return "Try it yourself: " + Console.kata() + " replay " + lab.id() + " " + check.id();
    }

    public String next(Lab lab, Optional<LabResult> result) {
        if (result.filter(LabResult::done).isPresent()) {
            return session.labAfter(lab).map(this::start).orElse("Every lab is done. Well done!");
        }
        return result.isEmpty()
                ? start(lab)
                : "Next: edit " + mainFile(lab) + ". Stuck? " + Console.kata() + " hint " + lab.id();
    }

    private String start(Lab lab) {
        return "Next: read " + link(lab.handout()) + ", then run " + Console.kata() + " watch " + lab.id();
    }

    /** One line for each lab, with a mark for each stage; the lab at hand has its stages spelled out. */
    public String course(Map<String, LabResult> results, Lab atHand, boolean spellOut) {
        StringBuilder text = new StringBuilder();
        long passed = 0;
        long all = 0;
        for (Lab lab : session.labs()) {
            Optional<LabResult> result = Optional.ofNullable(results.get(lab.id()));
            passed += passed(result);
            all += coreStages(lab);
            text.append(lab.equals(atHand) ? "\n> " : "\n  ")
                    .append(style.bold(Prose.column(lab.id(), 10)))
                    .append(marks(lab, result))
                    .append(" ".repeat((int) Math.max(1, 11 - coreStages(lab))))
                    .append(
                            result.isEmpty()
                                    ? style.dim(Prose.column("not started", 14) + lab.title())
                                    : summary(result));
            if (spellOut && lab.equals(atHand)) {
                result.filter(judged -> judged.status() == LabResult.LabStatus.GRADED)
                        .ifPresent(judged -> text.append('\n').append(Prose.indent(screens.stages(judged), 2)));
            }
        }
        return style.bold(Printable.line(session.workspace().course().title())) + "\n" + style.bar(passed, all, 24)
                + "  " + passed + " of " + Prose.count(all, "stage") + "\n" + text;
    }

    private String marks(Lab lab, Optional<LabResult> result) {
        return result.map(judged -> judged.core().stream().map(screens::mark).collect(joining()))
                .orElseGet(() -> style.idleMark().repeat((int) coreStages(lab)));
    }

    public String mainFile(Lab lab) {
        return link(session.workspace().root().resolve(session.workspace().mainFile(lab)));
    }

    private String link(Path file) {
        return style.link(Console.shown(file), file.toAbsolutePath().normalize().toUri());
    }

    private static String summary(Optional<LabResult> result) {
        return result.map(ResultScreens::summary).orElse("not started");
    }

    private static long passed(Optional<LabResult> result) {
        return result.stream()
                .flatMap(judged -> judged.core().stream())
                .filter(StageResult::passed)
                .count();
    }

    private static long coreStages(Lab lab) {
        return lab.stages().stream().filter(stage -> !stage.bonus()).count();
    }
}
