package kata.solutions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import kata.engine.build.Builder;
import kata.engine.course.Course;
import kata.engine.course.Lab;
import kata.engine.judge.Judge;
import kata.engine.judge.LabResult;
import kata.engine.judge.Session;
import kata.engine.judge.StageResult;
import kata.engine.judge.Workspace;
import kata.engine.run.Coverage;
import kata.engine.run.Program;
import kata.engine.run.Runner;
import kata.engine.show.Screens;
import kata.engine.show.Style;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Every reference passes every check of its lab. JaCoCo is attached to the programs, where the references run. */
class ReferencesTest {
    private static final Path COVERAGE = Path.of("target", "jacoco.exec");

    @TempDir
    Path instrumented;

    @TestFactory
    Stream<DynamicTest> references() throws IOException {
        Files.deleteIfExists(COVERAGE);
        Course course = Workspace.around(List.of(Path.of(""))).course();
        return course.labIds().stream().map(id -> dynamicTest(id, () -> passesEverything(LabReference.of(course, id))));
    }

    private void passesEverything(LabReference reference) {
        Lab lab = reference.checks().lab();
        try (Builder builder = new Builder(reference.sources())) {
            Program measured = Coverage.measure(reference.program(builder), instrumented.resolve(lab.id()), COVERAGE);
            try (Runner runner = Runner.Kind.WARM.open(measured)) {
                LabResult result = new Judge(reference.checks(), runner, Session.DEFAULT_SEED).everyStage();
                assertThat(result.stages())
                        .flatMap(StageResult::failures)
                        .map(failure -> new Screens(Style.PLAIN).check(failure, ""))
                        .isEmpty();
                assertThat(result.score()).isEqualTo(Lab.POINTS);
            }
        }
    }
}
