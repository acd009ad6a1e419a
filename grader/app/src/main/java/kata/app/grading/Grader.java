package kata.app.grading;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import kata.app.grading.owntests.OwnTests;
import kata.app.grading.owntests.OwnTestsResult;
import kata.app.grading.reference.Reference;
import kata.engine.build.BuildResult;
import kata.engine.build.LabCompiler;
import kata.engine.build.SourceChoice;
import kata.engine.course.Course;
import kata.engine.course.Lab;
import kata.engine.io.Folders;
import kata.engine.io.KataException;
import kata.engine.judge.Checks;
import kata.engine.judge.ChoiceJudge;
import kata.engine.judge.Judge;
import kata.engine.judge.LabResult;
import kata.engine.run.Program;
import kata.engine.run.Runner;
import kata.engine.run.warm.ReusableWorker;
import kata.engine.run.warm.RunnerKind;

/** Grades submissions by one plan. A fault in the course shows when it is made, before any submission is touched. */
public final class Grader {
    private final GradingPlan plan;
    private final List<Checks> labs;

    public Grader(GradingPlan plan) {
        this.plan = plan;
        this.labs = requireSound(plan);
    }

    /** Reads every check, and compiles the properties into the cache. */
    public static List<Checks> requireSound(GradingPlan plan) {
        LabCompiler.requireJavaOf(plan.course());
        plan.hidden().ifPresent(folder -> requireOnlyLabsIn(folder, plan.course()));
        return plan.labs().stream()
                .map(plan.course()::lab)
                .map(Checks::load)
                .map(checks -> plan.hidden()
                        .map(folder ->
                                checks.withCases(folder.resolve(checks.lab().id()), true))
                        .orElse(checks))
                .toList();
    }

    /** A case file in the wrong place would otherwise be left out in silence. */
    private static void requireOnlyLabsIn(Path hidden, Course course) {
        List<Path> files = Folders.filesEnding(hidden, ".toml");
        String layout = "Put hidden cases in " + hidden.resolve("LAB").resolve("STAGE.toml") + ".";
        if (files.isEmpty()) {
            throw new KataException("There is no case file in " + hidden + ". " + layout);
        }
        for (Path file : files) {
            if (!course.labIds().contains(hidden.relativize(file).getName(0).toString())) {
                throw new KataException(file + " is not in a folder that is named after a lab. " + layout);
            }
        }
    }

    /**
     * Runs every stage of every lab.
     *
     * @param executables by lab: what is graded in place of the submission's sources
     */
    public Report grade(Submission submission, Map<String, Program> executables) {
        return grade(submission, executables, (lab, runner) -> runner);
    }

    /**
     * The same, under a further limit.
     *
     * @param limit wraps each lab's runner
     */
    public Report grade(
            Submission submission, Map<String, Program> executables, BiFunction<String, Runner, Runner> limit) {
        List<LabResult> results = new ArrayList<>();
        try (LabCompiler compiler = new LabCompiler(submission.sources());
                ReusableWorker worker = new ReusableWorker(plan.sandbox())) {
            for (Checks checks : labs) {
                Program executable = executables.get(checks.lab().id());
                results.add(
                        executable == null
                                ? gradeSources(
                                        checks,
                                        submission,
                                        compiler,
                                        program -> limit.apply(checks.lab().id(), open(program, worker)))
                                : gradeExecutable(checks, executable));
            }
        }
        return Report.of(submission, plan.seed(), plan.sandbox().name(), results);
    }

    private Runner open(Program program, ReusableWorker worker) {
        return plan.runner() == RunnerKind.WARM
                ? worker.open(program)
                : plan.runner().open(program, plan.sandbox());
    }

    private LabResult gradeExecutable(Checks checks, Program executable) {
        try (Runner runner = plan.runner().open(executable, plan.sandbox())) {
            return new Judge(checks, runner, plan.seed()).everyStage();
        }
    }

    private LabResult gradeSources(
            Checks checks, Submission submission, LabCompiler compiler, Function<Program, Runner> open) {
        Lab lab = checks.lab();
        ChoiceJudge judge = new ChoiceJudge(checks, open, plan.seed(), Judge::everyStage);
        SourceChoice choice = compiler.choice(lab);
        ChoiceJudge.Counted best = judge.best(choice);
        LabResult result = best.result()
                .doubted(judge.betterPassedOver(choice, best.result()))
                .doubted(OutsideHelp.doubts(best.build(), plan.sandbox()));
        return withOwnTests(result, lab, submission, best.build());
    }

    private LabResult withOwnTests(LabResult result, Lab lab, Submission submission, BuildResult build) {
        int points = plan.course().policy().ownTests();
        if (points == 0) {
            return result;
        }
        Optional<Reference> reference = Reference.of(plan.course(), lab);
        if (reference.isEmpty()) {
            return result.plus(new OwnTestsResult("", 0, List.of(), List.of()).asStage(points));
        }
        try (OwnTests tests = new OwnTests(lab, submission.sources(), build, plan.sandbox())) {
            return result.plus(tests.review(reference).asStage(points));
        }
    }
}
