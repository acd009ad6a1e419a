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
 * @param submitted null where the download has no time with a zone
 * @param markedLate whether the download calls it late, without a time
 * @param localTime a time without a zone, as the platform wrote it; empty if there is none
 * @param undated whether there should be a time, and none could be read
 * @param doubt why this may not be one person's whole work; empty if nothing suggests that
 */
public record Student(
        String id,
        String name,
        List<String> keys,
        @Nullable Instant submitted,
        boolean markedLate,
        String localTime,
        boolean undated,
        String doubt) {
    public Student(String id, String name, List<String> keys, @Nullable Instant submitted, boolean markedLate) {
        this(id, name, keys, submitted, markedLate, "", false, "");
    }

    public Student withId(String value) {
        return new Student(value, name, keys, submitted, markedLate, localTime, undated, doubt);
    }

    public Student withLocalTime(String value) {
        return new Student(id, name, keys, submitted, markedLate, value, undated, doubt);
    }

    public Student withUndated(boolean value) {
        return new Student(id, name, keys, submitted, markedLate, localTime, value, doubt);
    }

    public Student withDoubt(String value) {
        return new Student(id, name, keys, submitted, markedLate, localTime, undated, value);
    }
}
