package kata.harness;

import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import kata.engine.build.BuildResult;
import kata.engine.build.LabCompiler;
import kata.engine.course.Lab;
import kata.engine.io.ClassPathFiles;
import kata.engine.judge.Checks;
import kata.engine.judge.ChoiceJudge;
import kata.engine.judge.Judge;
import kata.engine.judge.JudgingContext;
import kata.engine.judge.LabResult;
import kata.engine.judge.StageResult;
import kata.engine.judge.Workspace;
import kata.engine.maven.ProgressSummary;
import kata.engine.run.warm.RunnerKind;
import kata.engine.show.ResultScreens;
import kata.engine.show.Style;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Runs a lab under Maven or an IDE, with one JUnit test for each stage. The first failing stage is red; later ones, an
 * unfinished bonus stage and a lab that is not started are skipped.
 */
public abstract class LabTest {
    private static final ResultScreens SCREENS = new ResultScreens(Style.PLAIN);

    private final String labId;

    protected LabTest(String lab) {
        this.labId = lab;
    }

    @TestFactory
    final List<DynamicTest> stages() {
        Workspace workspace = Workspace.around(List.of(ClassPathFiles.origin(getClass()), Path.of("")));
        Lab lab = workspace.course().lab(labId);
        Optional<LabResult> result = judge(workspace, lab);
        ProgressSummary.record(workspace, lab, result);
        if (result.isEmpty()) {
            return List.of(dynamicTest(labId, () -> skip(workspace.invitation(lab))));
        }
        LabResult judged = result.get();
        if (judged.status() != LabResult.LabStatus.GRADED) {
            return List.of(dynamicTest(labId, () -> fail(judged, SCREENS.obstacle(judged, check -> ""))));
        }
        return judged.stages().stream()
                .map(stage -> dynamicTest(
                        ResultScreens.position(judged, stage) + ": " + stage.title(), () -> report(judged, stage)))
                .toList();
    }

    private Optional<LabResult> judge(Workspace workspace, Lab lab) {
        try (LabCompiler compiler = new LabCompiler(workspace.sources())) {
            if (compiler.build(lab) instanceof BuildResult.NotStarted) {
                return Optional.empty();
            }
            Checks checks = Checks.load(lab, getClass().getClassLoader());
            return Optional.of(
                    new ChoiceJudge(checks, RunnerKind.WARM::open, JudgingContext.DEFAULT_SEED, Judge::upToFirstFailure)
                            .best(compiler.choice(lab))
                            .result());
        }
    }

    private static void report(LabResult lab, StageResult stage) {
        if (stage.locked()) {
            skip("locked until the earlier stages pass");
        } else if (stage.skipped()) {
            skip(stage.checks().get(0).message());
        } else if (!stage.passed() && stage.bonus()) {
            skip(SCREENS.failure(lab, stage, check -> ""));
        } else if (!stage.passed()) {
            fail(lab, SCREENS.failure(lab, stage, check -> ""));
        }
    }

    private static void skip(String reason) {
        throw withoutFrames(new org.opentest4j.TestAbortedException(reason));
    }

    private static void fail(LabResult lab, String screen) {
        throw withoutFrames(new AssertionError(
                ProgressSummary.willBePrinted() ? lab.id() + ": " + ResultScreens.summary(lab) : "\n" + screen + "\n"));
    }

    private static <T extends Throwable> T withoutFrames(T thrown) {
        thrown.setStackTrace(new StackTraceElement[0]);
        return thrown;
    }
}
