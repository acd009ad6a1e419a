package kata.solutions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import kata.engine.build.LabCompiler;
import kata.engine.course.Course;
import kata.engine.judge.Workspace;
import kata.engine.run.Program;
import kata.engine.run.process.CoverageInstrumenter;
import kata.engine.run.warm.RunnerKind;
import org.junit.jupiter.api.DynamicTest;

/** A test for each chosen lab: its reference passes every check. */
final class ReferenceTests {
    static final Course COURSE = Workspace.around(List.of(Path.of(""))).course();

    private ReferenceTests() {}

    /** JaCoCo is attached to the programs, and a sample runs in real processes. The POM checks what they reach. */
    static Stream<DynamicTest> measured(Predicate<String> chosen, Path scratch) {
        return COURSE.labIds().stream()
                .filter(chosen)
                .map(id -> dynamicTest(id, () -> {
                    LabReference reference = LabReference.of(COURSE, id);
                    Path coverage = Path.of("target", "coverage", id + ".exec");
                    Files.deleteIfExists(coverage);
                    try (LabCompiler compiler = new LabCompiler(reference.sources())) {
                        Program.Java plain = reference.program(compiler);
                        try (SampledProcesses runner = new SampledProcesses(
                                RunnerKind.WARM.open(
                                        CoverageInstrumenter.measure(plain, scratch.resolve(id), coverage)),
                                RunnerKind.PROCESS.open(plain))) {
                            reference.assertPasses(runner);
                            assertThat(runner.sampled()).isGreaterThan(1);
                        }
                    }
                }));
    }
}
