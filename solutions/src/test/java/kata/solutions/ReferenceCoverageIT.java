package kata.solutions;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import kata.engine.run.process.CoverageInstrumenter;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** The same tests with JaCoCo attached to the programs, where the references run. The POM checks what they reach. */
class ReferenceCoverageIT {
    private static final Path COVERAGE = Path.of("target", "jacoco.exec");

    @TempDir
    Path instrumented;

    @TestFactory
    Stream<DynamicTest> pass() throws IOException {
        Files.deleteIfExists(COVERAGE);
        return ReferenceTests.of(
                lab -> true,
                (lab, program) -> CoverageInstrumenter.measure(program, instrumented.resolve(lab), COVERAGE));
    }
}
