package minigrep;

import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import minigrep.Config.Flag;

/** Decodes each line and tries a pattern on it. A pattern knows the cases of all alphabets, and no locale. */
record PatternMatcher(Pattern pattern) implements Matcher {
    static PatternMatcher of(Config config) throws UsageException {
        String regex = config.has(Flag.REGEX) ? config.query() : Pattern.quote(config.query());
        int caseFlags = config.has(Flag.IGNORE_CASE) ? Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE : 0;
        try {
            // Without UNIX_LINES, the dot and the dollar sign would take \r for the end of a line.
            return new PatternMatcher(Pattern.compile(regex, caseFlags | Pattern.UNIX_LINES));
        } catch (PatternSyntaxException e) {
            throw new UsageException("bad pattern " + regex + " (" + e.getDescription() + ")");
        }
    }

    @Override
    public Scan scan(Block block) {
        return lineStart -> {
            int start = lineStart;
            while (start < block.size()
                    && !pattern.matcher(block.decodedLine(start)).find()) {
                start = block.endOfLine(start);
            }
            return start;
        };
    }
}
