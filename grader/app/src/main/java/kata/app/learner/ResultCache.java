package kata.app.learner;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import kata.app.files.Json;
import kata.app.grading.GradingPlan;
import kata.engine.build.BuildResult;
import kata.engine.build.Candidate;
import kata.engine.build.SourceChoice;
import kata.engine.course.Lab;
import kata.engine.io.Fingerprint;
import kata.engine.io.Folders;
import kata.engine.io.KataException;
import kata.engine.judge.LabResult;

/** The last result of each lab, with what it was judged on. It only saves time: progress follows from the code. */
final class ResultCache {
    private static final int FORMAT = 1;

    record CachedResult(int format, String fingerprint, LabResult result) {}

    private final Path folder;
    private final Map<String, String> setups = new ConcurrentHashMap<>();

    ResultCache(Path folder) {
        this.folder = folder;
    }

    Optional<LabResult> of(Lab lab, SourceChoice choice) {
        return fingerprint(lab, choice)
                .flatMap(current -> read(lab).filter(stored -> current.equals(stored.fingerprint())))
                .map(CachedResult::result);
    }

    Optional<LabResult> last(Lab lab) {
        return read(lab).map(CachedResult::result);
    }

    void keep(Lab lab, SourceChoice choice, LabResult result) {
        try {
            fingerprint(lab, choice)
                    .ifPresent(current ->
                            Folders.write(fileOf(lab), Json.write(new CachedResult(FORMAT, current, result))));
        } catch (KataException readOnlyCheckout) {
            // The lab is then judged again next time.
        }
    }

    /** Does the slow part of {@link #keep} ahead of time. */
    void prepare(Lab lab) {
        Json.write(new CachedResult(
                FORMAT,
                setupOf(lab),
                new LabResult("", "", LabResult.LabStatus.MISSING, 0, 0, "", List.of(), List.of())));
    }

    /** Taken once, as a session reads a lab's checks once. */
    private String setupOf(Lab lab) {
        return setups.computeIfAbsent(lab.id(), id -> GradingPlan.graderFingerprint() + lab.fingerprint());
    }

    private Optional<CachedResult> read(Lab lab) {
        try {
            return Files.exists(fileOf(lab))
                    ? Optional.ofNullable(Json.read(fileOf(lab), CachedResult.class))
                            .filter(stored -> stored.format() == FORMAT)
                    : Optional.empty();
        } catch (IOException damaged) {
            return Optional.empty();
        }
    }

    private Path fileOf(Lab lab) {
        return folder.resolve(lab.id() + ".json");
    }

    /** By what was compiled, since a program may reach sources outside its lab's folder. */
    private Optional<String> fingerprint(Lab lab, SourceChoice choice) {
        if (choice.candidates().stream().noneMatch(candidate -> candidate.build() instanceof BuildResult.Ready)) {
            return Optional.empty();
        }
        Fingerprint fingerprint =
                new Fingerprint().add(setupOf(lab) + Runtime.version().feature());
        for (Candidate candidate : choice.candidates()) {
            fingerprint.add(candidate.notes().toString() + candidate.review());
            candidate.sources().forEach(file -> fingerprint.add(file.path()).add(file.text()));
        }
        return Optional.of(fingerprint.hex());
    }
}
