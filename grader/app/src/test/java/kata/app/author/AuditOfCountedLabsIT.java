package kata.app.author;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The labs are audited by two classes, which Maven runs side by side. */
class AuditOfCountedLabsIT {
    @TestFactory
    Stream<DynamicTest> areSound() {
        return LabAudits.of(LabAudits.COURSE.counted()::contains);
    }
}
