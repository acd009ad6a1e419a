package kata.solutions;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class FurtherReferencesTest {
    @TestFactory
    Stream<DynamicTest> pass() {
        return References.of(lab -> !References.COURSE.counted().contains(lab), (lab, program) -> program);
    }
}
