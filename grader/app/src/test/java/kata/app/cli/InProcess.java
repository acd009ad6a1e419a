package kata.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import kata.app.files.Json;
import kata.app.grading.Report;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import uk.org.webcompere.systemstubs.jupiter.SystemStub;
import uk.org.webcompere.systemstubs.jupiter.SystemStubsExtension;
import uk.org.webcompere.systemstubs.stream.SystemErr;
import uk.org.webcompere.systemstubs.stream.SystemOut;

/** Runs kata in this JVM, with its streams caught. */
@ExtendWith(SystemStubsExtension.class)
abstract class InProcess {
    @SystemStub
    SystemOut out;

    @SystemStub
    SystemErr err;

    @TempDir
    Path folder;

    int kata(Object... args) {
        out.clear();
        err.clear();
        return Main.run(Stream.of(args).map(String::valueOf).toArray(String[]::new));
    }

    /** Grades into a scratch folder and reads the report back. */
    Report grade(Object... args) throws IOException {
        Path reports = folder.resolve(".reports");
        int status = kata(Stream.concat(Stream.of("grade", "--out", reports), Stream.of(args))
                .toArray());
        assertThat(status).as(err.getText()).isZero();
        return Json.read(reports.resolve("report.json"), Report.class);
    }
}
