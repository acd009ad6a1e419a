package kata.solutions;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The references are tested by two classes, which Maven runs side by side. */
class CountedReferencesTest {
    @TestFactory
    Stream<DynamicTest> pass() {
        return ReferenceTests.of(ReferenceTests.COURSE.counted()::contains);
    }
}
