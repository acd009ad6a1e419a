package kata.solutions;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class FurtherReferencesIT {
    @TestFactory
    Stream<DynamicTest> pass(@TempDir Path scratch) {
        return ReferenceTests.measured(lab -> !ReferenceTests.COURSE.counted().contains(lab), scratch);
    }
}
