package kata.app.author;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class AuditOfFurtherLabsIT {
    @TestFactory
    Stream<DynamicTest> areSound() {
        return LabAudits.of(lab -> !LabAudits.COURSE.counted().contains(lab));
    }
}
