package kata.app.author;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Predicate;
import kata.app.grading.reference.Reference;
import kata.app.grading.reference.SeededBug;
import kata.engine.build.LabCompiler;
import kata.engine.course.Course;
import kata.engine.course.Lab;
import kata.engine.judge.Check;
import kata.engine.judge.Checks;
import kata.engine.judge.Judge;
import kata.engine.judge.JudgingContext;
import kata.engine.judge.LabResult;
import kata.engine.judge.RunnerKind;
import kata.engine.judge.StageResult;
import kata.engine.run.Runner;
import kata.engine.sources.Sources;

/** Part of the exhaustive tests: a program's checks end alike in the warm runner and in real processes. */
final class RunnerAgreement {
    private RunnerAgreement() {}

    /** All of a lab would take hours, so a bug is compared in its own stage, and wherever else it fails. */
    static void assertOfBugs(Course course, Lab lab) {
        for (SeededBug bug : Reference.require(course, lab).bugs()) {
            assertAlike(lab, bug.name(), bug.sources(), check -> check.stage().equals(bug.stage()));
        }
    }

    /** Returns the warm runner's result. */
    static LabResult assertAlike(Lab lab, String name, Sources sources, Predicate<Check> evenIfPassed) {
        Checks checks = Checks.load(lab);
        try (LabCompiler compiler = new LabCompiler(sources);
                Runner warm = RunnerKind.WARM.open(compiler.build(lab).require(name));
                Runner process = RunnerKind.PROCESS.open(compiler.build(lab).require(name))) {
            LabResult result = new Judge(checks, new JudgingContext(lab.id(), warm, JudgingContext.DEFAULT_SEED, false))
                    .everyStage();
            Judge real = new Judge(checks, new JudgingContext(lab.id(), process, JudgingContext.DEFAULT_SEED, false));
            assertThat(result.stages())
                    .flatMap(StageResult::checks)
                    .filteredOn(
                            check -> check.failed() || (check.passed() && evenIfPassed.test(checks.named(check.id()))))
                    .isNotEmpty()
                    .allSatisfy(check -> assertThat(real.verdict(checks.named(check.id()))
                                    .result()
                                    .status())
                            .as("%s: %s", name, check.id())
                            .isEqualTo(check.status()));
            return result;
        }
    }
}
