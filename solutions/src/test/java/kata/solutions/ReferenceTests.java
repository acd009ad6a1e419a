package kata.solutions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import kata.engine.build.LabCompiler;
import kata.engine.course.Course;
import kata.engine.course.Lab;
import kata.engine.judge.Judge;
import kata.engine.judge.JudgingContext;
import kata.engine.judge.LabResult;
import kata.engine.judge.RunnerKind;
import kata.engine.judge.StageResult;
import kata.engine.judge.Workspace;
import kata.engine.run.Program;
import kata.engine.run.Runner;
import kata.engine.show.ResultScreens;
import kata.engine.show.Style;
import org.junit.jupiter.api.DynamicTest;

/** A test for each chosen lab: its reference passes every check. */
final class ReferenceTests {
    static final Course COURSE = Workspace.around(List.of(Path.of(""))).course();

    private ReferenceTests() {}

    /** @param prepare what is done to a lab's program before it runs */
    static Stream<DynamicTest> of(Predicate<String> chosen, BiFunction<String, Program.Java, Program.Java> prepare) {
        return COURSE.labIds().stream()
                .filter(chosen)
                .map(id -> dynamicTest(id, () -> {
                    LabReference reference = LabReference.of(COURSE, id);
                    try (LabCompiler compiler = new LabCompiler(reference.sources());
                            Runner runner = RunnerKind.WARM.open(prepare.apply(id, reference.program(compiler)))) {
                        LabResult result =
                                new Judge(reference.checks(), runner, JudgingContext.DEFAULT_SEED).everyStage();
                        assertThat(result.stages())
                                .flatMap(StageResult::failures)
                                .map(failure -> new ResultScreens(Style.PLAIN).check(failure, ""))
                                .isEmpty();
                        assertThat(result.score()).isEqualTo(Lab.POINTS);
                    }
                }));
    }
}
