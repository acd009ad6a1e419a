package minigrep;

import static java.nio.charset.StandardCharsets.US_ASCII;

import minigrep.Config.Flag;

/** Finds the lines that match the query. */
interface Matcher {
    /** A search within one block. */
    interface Scan {
        /** The start of the first matching line from this line on, or the block's size if there is none. */
        int nextMatch(int lineStart);
    }

    Scan scan(Block block);

    /** Compares bytes wherever that gives the right answer, as it is many times faster than decoding them. */
    static Matcher of(Config config) throws UsageException {
        String query = config.query();
        boolean ignoreCase = config.has(Flag.IGNORE_CASE);
        boolean needsCharacters = ignoreCase && !US_ASCII.newEncoder().canEncode(query);
        // Among the bytes of a block, a query with a line break would be found across two lines.
        if (config.has(Flag.REGEX) || needsCharacters || query.contains("\n")) {
            return PatternMatcher.of(config);
        }
        return new ByteMatcher(query, ignoreCase);
    }
}
