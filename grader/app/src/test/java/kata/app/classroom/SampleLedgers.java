package kata.app.classroom;

import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import kata.app.files.Json;
import kata.engine.course.Policy;
import kata.engine.io.Folders;

/** An assignment's results as kata term reads them, without any grading. */
public final class SampleLedgers {
    private SampleLedgers() {}

    /** The shares are what each earned, from 0 to 1. */
    public static Path write(Path folder, String title, List<String> names, List<Double> shares) {
        Policy policy = new Policy(Map.of(), 0, Instant.EPOCH, 10, 100, Map.of(), ZoneOffset.UTC, 0, 2);
        List<GradeLedger.LedgerLine> lines = IntStream.range(0, names.size())
                .mapToObj(index -> new GradeLedger.LedgerLine(
                        names.get(index),
                        List.of("s" + index + "@example.edu"),
                        List.of(),
                        "s" + index,
                        "",
                        shares.get(index),
                        index % 7 == 6 ? 1 : 0,
                        List.of(),
                        ""))
                .toList();
        Folders.write(folder.resolve(ClassFolder.RECORD), "{}");
        Folders.write(
                folder.resolve(GradeLedger.FILE),
                Json.write(new GradeLedger(
                        1,
                        GradeLedger.fingerprint("{}"),
                        "Course",
                        folder.getFileName().toString(),
                        title,
                        1,
                        policy,
                        lines)));
        return folder;
    }
}
