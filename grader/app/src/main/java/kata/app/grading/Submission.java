package kata.app.grading;

import java.util.List;
import kata.engine.sources.Sources;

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
}
