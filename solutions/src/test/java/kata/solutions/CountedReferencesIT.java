package kata.solutions;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class CountedReferencesIT {
    @TestFactory
    Stream<DynamicTest> pass(@TempDir Path scratch) {
        return ReferenceTests.measured(ReferenceTests.COURSE.counted()::contains, scratch);
    }
}
