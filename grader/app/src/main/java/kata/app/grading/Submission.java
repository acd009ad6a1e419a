package kata.app.grading;

import java.util.List;
import java.util.stream.Stream;
import kata.engine.io.Fingerprint;
import kata.engine.io.Printable;
import kata.engine.sources.Sources;
import kata.engine.sources.SpoiledFile;

/**
 * One person's work.
 *
 * @param problem why nothing could be read from it; empty if it was read
 */
public record Submission(String name, Sources sources, String problem) {
    public Submission(String name, Sources sources) {
        this(name, sources, "");
    }

    public static Submission unreadable(String name, String problem) {
        return new Submission(name, new Sources(List.of(), List.of(problem)), problem);
    }

    /** What may hold sources and was not read, each with the reason. */
    List<String> unread() {
        return problem.isEmpty()
                ? Stream.concat(
                                sources.passedOver().stream(),
                                sources.lookalikes().stream()
                                        .filter(SpoiledFile::isArchive)
                                        .map(path -> Printable.line(path, 200)
                                                + " was not read: kata does not open that kind of archive."))
                        .limit(5)
                        .toList()
                : List.of();
    }

    /** Changes with all that a report is made of. */
    public String fingerprint() {
        return new Fingerprint()
                .add(name)
                .add(problem)
                .add(sources.fingerprint())
                .hex();
    }
}
