package kata.engine.show;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import kata.engine.expect.CheckFailure;
import kata.engine.explain.compiler.CompileError;
import kata.engine.io.Prose;
import kata.engine.judge.CheckResult;
import kata.engine.judge.LabResult;
import kata.engine.judge.StageResult;

/** The screens about one lab: its stages, and the one thing to fix next. */
public record ResultScreens(Style style) {
    public static final String REST_IN_CLASS = "The class's grader will run the rest.";

    private static final int MOST_LISTED = 4;

    /** "stage 6 of 7" or "bonus stage". */
    public static String position(LabResult lab, StageResult stage) {
        return stage.bonus()
                ? "bonus stage"
                : "stage " + (lab.core().indexOf(stage) + 1) + " of "
                        + lab.core().size();
    }

    public static String summary(LabResult lab) {
        return switch (lab.status()) {
            case NOT_STARTED -> "not started";
            case MISSING -> "main class not found";
            case COMPILE_ERROR -> "does not compile";
            case GRADED ->
                lab.done()
                        ? "done" + bonusSummary(lab)
                        : position(lab, lab.current().orElseThrow());
        };
    }

    private static String bonusSummary(LabResult lab) {
        List<StageResult> bonus =
                lab.stages().stream().filter(StageResult::bonus).toList();
        long passed = bonus.stream()
                .filter(stage -> stage.passed() && !stage.skipped())
                .count();
        return bonus.isEmpty() ? "" : ", with " + passed + " of " + Prose.count(bonus.size(), "bonus stage");
    }

    /** One line for each stage. Bonus stages appear once the lab is done. */
    public String stages(LabResult lab) {
        return (lab.done() ? lab.stages() : lab.core())
                .stream()
                        .map(stage -> "  " + stageLine(lab, stage, state(stage)))
                        .collect(joining("\n"));
    }

    public String stageLine(LabResult lab, StageResult stage, String note) {

        String label = (stage.bonus() ? "bonus: " : (lab.core().indexOf(stage) + 1) + ". ") + stage.title();
        return mark(stage) + " " + Prose.column(label, 50) + note;
    }

    public String mark(StageResult stage) {
        return stage.passed() && !stage.skipped()
                ? style.passMark()
                : stage.locked() || stage.skipped() || stage.bonus() ? style.idleMark() : style.failMark();
    }

    private String state(StageResult stage) {
        if (stage.locked() || stage.skipped()) {
            return style.dim(stage.locked() ? "locked" : "skipped here");
        }
        long skipped = stage.count(CheckResult.Status.SKIPPED);
        return stage.passed() ? "passed" + (skipped == 0 ? "" : ", " + skipped + " skipped here") : tally(stage);
    }

    public static String tally(StageResult stage) {
        long skipped = stage.count(CheckResult.Status.SKIPPED);
        return stage.skipped()
                ? "skipped here"
                : stage.count(CheckResult.Status.PASSED) + " of "
                        + Prose.count(stage.checks().size() - skipped, "check")
                        + (skipped == 0 ? "" : ", " + skipped + " skipped");
    }

    /** What stands between the learner and a finished lab; empty if nothing does, or the lab is not started. */
    public String obstacle(LabResult lab, Function<CheckResult, String> footer) {
        return switch (lab.status()) {
            case NOT_STARTED -> "";
            case MISSING ->
                style.bold(lab.id() + ": " + summary(lab)) + "\n\n"
                        + Prose.indent(Prose.wrap(lab.message(), Prose.WIDTH - 2), 2);
            case COMPILE_ERROR -> compileErrors(lab);
            case GRADED -> lab.done() ? "" : failure(lab, lab.current().orElseThrow(), footer);
        };
    }

    /** Only the first error: the others are often its echoes. */
    private String compileErrors(LabResult lab) {
        CompileError error = lab.errors().get(0);
        int width = Prose.WIDTH - 2;
        String shown = Stream.of(
                        error.file() + (error.line() > 0 ? ", line " + error.line() : ""),
                        error.excerpt(),
                        error.cause().isEmpty() ? "" : withCauseMarked(CheckFailure.CAUSE + error.cause(), width),
                        error.mended().isEmpty() ? "" : "The line should be:\n    " + style.green(error.mended()),
                        error.excerpt().isEmpty()
                                ? Prose.wrap(error.message(), width)
                                : "javac says: " + error.message(),
                        lab.errors().size() > 1
                                ? "\n"
                                        + style.dim(
                                                "javac found " + (lab.errors().size() - 1)
                                                        + " more. Mend this one first: they may go with it.")
                                : "")
                .filter(part -> !part.isEmpty())
                .collect(joining("\n"));
        return style.bold(lab.id() + ": " + summary(lab)) + "\n\n" + Prose.indent(shown, 2);
    }

    private String withCauseMarked(String line, int width) {
        return line.startsWith(CheckFailure.CAUSE)
                ? style.yellow(CheckFailure.CAUSE.strip())
                        + Prose.wrap(line, width).substring(CheckFailure.CAUSE.length() - 1)
                : line;
    }

    /** The stage's first failure in full, and the others by name. */
    public String failure(LabResult lab, StageResult stage, Function<CheckResult, String> footer) {
        String heading = lab.id() + ", " + position(lab, stage) + ": " + stage.title();
        List<CheckResult> failures = stage.failures();
        StringBuilder screen = new StringBuilder(style.bold(Prose.column(heading, 60)) + tally(stage) + "\n\n");
        screen.append(check(failures.get(0), footer.apply(failures.get(0))));
        if (failures.size() > 1) {
            screen.append('\n');
            failures.stream()
                    .skip(1)
                    .limit(MOST_LISTED)
                    .forEach(other -> screen.append("\n  " + style.failMark() + " " + other.name()));
            if (failures.size() > MOST_LISTED + 1) {
                screen.append("\n    and " + (failures.size() - MOST_LISTED - 1) + " more");
            }
        }
        long blocked = stage.count(CheckResult.Status.BLOCKED);
        if (blocked > 0) {
            screen.append("\n\n  " + style.dim(Prose.count(blocked, "more check") + " will run when that passes."));
        }
        return screen.toString();
    }

    public String check(CheckResult check, String footer) {
        String body = check.message()
                .lines()
                .map(line -> withCauseMarked(line, Prose.WIDTH - 4))
                .collect(joining("\n"));
        String gap = check.cause().isEmpty() ? "\n\n" : "\n";
        return "  " + style.failMark() + " " + style.bold(check.name()) + "\n"
                + Prose.indent(footer.isEmpty() ? body : body + gap + footer, 4);
    }

    /** What kata chose, repaired or doubts, after a blank line; empty for tidy work. */
    public String notes(LabResult lab) {
        return Stream.of(lab.furtherReview(), lab.notes(), skips(lab))
                .flatMap(List::stream)
                .map(note -> "\n\n" + Prose.indent(Prose.wrap("Note: " + note, Prose.WIDTH - 2), 2))
                .collect(joining());
    }

    /** Advice on a lab that passes, after a blank line; empty if there is none. */
    public String remarks(LabResult lab) {
        return lab.remarks().isEmpty()
                ? ""
                : "\n\n  " + style.bold("Remarks, which cost no points")
                        + lab.remarks().stream()
                                .map(remark -> "\n  - "
                                        + Prose.indent(Prose.wrap(remark.toString(), Prose.WIDTH - 4), 4)
                                                .strip())
                                .collect(joining());
    }

    private static List<String> skips(LabResult lab) {
        List<String> reasons = lab.skipReasons();
        return reasons.isEmpty()
                ? List.of()
                : List.of(Prose.count(reasons.size(), "check") + " cannot run on this system. " + REST_IN_CLASS
                        + reasons.stream()
                                .distinct()
                                .map(reason -> "\n  " + reason)
                                .collect(joining()));
    }
}
