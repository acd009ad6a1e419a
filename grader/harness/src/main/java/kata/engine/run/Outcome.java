package kata.engine.run;

import java.time.Instant;
import java.util.Map;
import java.util.TreeMap;
import kata.harness.data.Entry;
import kata.harness.data.Text;
import kata.harness.data.Tree;

/** What one run of a program did. The status means something only if it {@link Ending#EXITED}. */
public record Outcome(Ending ending, int status, Text stdout, Text stderr, Tree files) {
    public enum Ending {
        EXITED,
        STOPPED,
        TIME_LIMIT,
        OUTPUT_LIMIT,
        DISK_LIMIT,
        MEMORY_LIMIT,
        PROCESS_LIMIT;

        public boolean isLimit() {
            return this != EXITED && this != STOPPED;
        }
    }

    private static final int FLOOD_SAMPLE = 16;

    /** What a killed program had done by then depends on timing, so none of it is kept. */
    public static Outcome killed(Ending ending) {
        return new Outcome(ending, 0, Text.EMPTY, Text.EMPTY, Tree.EMPTY);
    }

    public static Outcome flooded(Text flood) {
        return new Outcome(Ending.OUTPUT_LIMIT, 0, flood.firstBytes(FLOOD_SAMPLE), Text.EMPTY, Tree.EMPTY);
    }

    /** Two runs never write a file at the same moment, so outcomes are compared without the times from then on. */
    public Outcome withoutTimesAfter(Instant start) {
        Map<String, Entry> entries = new TreeMap<>(files.entries());
        entries.replaceAll((path, entry) -> entry instanceof Entry.File file
                        && file.modified() != null
                        && file.modified().isAfter(start)
                ? file.withModified(Instant.MAX)
                : entry);
        return new Outcome(ending, status, stdout, stderr, Tree.of(entries));
    }
}
