package kata.app.grading;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Whose submission it is, and when it came, as the download tells.
 *
 * @param id unique in the class, and safe as a folder name on every system
 * @param name as the download spells it; untrusted text
 * @param keys the other words that identify this student in a roster or in course.toml: ids and e-mail addresses
 * @param submitted null where the download has no time
 * @param markedLate whether the download calls it late, without a time
 */
public record Student(
        String id, String name, List<String> keys, @Nullable Instant submitted, boolean markedLate) {}
