package find;

import java.util.List;

/** A call in the standard form. Its condition includes the printing, as a last test that always holds. */
record Query(List<String> starts, long minDepth, long maxDepth, Condition condition) {}
