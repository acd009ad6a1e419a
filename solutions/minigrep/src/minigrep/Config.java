package minigrep;

import java.util.List;
import java.util.Set;

/** What the user asked for, with {@code before} and {@code after} as the lines of context around a selected one. */
record Config(String query, List<String> files, Set<Flag> flags, long before, long after) {
    enum Flag {
        IGNORE_CASE,
        NUMBER,
        COUNT,
        INVERT,
        REGEX,
        RECURSIVE,
        CONTEXT
    }

    boolean has(Flag flag) {
        return flags.contains(flag);
    }
}
