package kata.solutions;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class FurtherReferencesTest {
    @TestFactory
    Stream<DynamicTest> pass() {
        return ReferenceTests.of(lab -> !ReferenceTests.COURSE.counted().contains(lab));
    }
}
