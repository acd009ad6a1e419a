package find;

import java.io.IOException;
import java.util.List;

/** A call in the standard form. Its condition includes the printing, as a last test that always holds. */
record Query(List<String> starts, long minDepth, long maxDepth, Condition condition) {
    void apply(Entry entry) throws IOException {
        if (entry.depth() >= minDepth) {
            condition.holdsFor(entry);
        }
    }
}
