package find;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns the value of a test, such as the {@code f} of {@code -type f}, into its condition. */
final class Criteria {
    private static final Pattern SIZE = Pattern.compile("([+-]?)([0-9]{1,18})([cbkMG]?)");

    private Criteria() {}

    static Condition name(String pattern) {
        Glob glob = new Glob(pattern);
        return entry -> glob.matches(entry.name());
    }

    static Condition nameInAnyCase(String pattern) {
        // In a Turkish locale, the lower case of I is not i.
        Glob glob = new Glob(pattern.toLowerCase(Locale.ROOT));
        return entry -> glob.matches(entry.name().toLowerCase(Locale.ROOT));
    }

    static Condition type(String letter) throws UsageException {
        return switch (letter) {
            case "f" -> entry -> entry.attributes().isRegularFile();
            case "d" -> entry -> entry.attributes().isDirectory();
            case "l" -> entry -> entry.attributes().isSymbolicLink();
            default -> throw new UsageException("not f, d or l for -type: " + letter);
        };
    }

    static Condition size(String value) throws UsageException {
        Matcher parts = SIZE.matcher(value);
        if (!parts.matches()) {
            throw new UsageException("not a size for -size: " + value);
        }
        long count = Long.parseLong(parts.group(2));
        long unit = bytesIn(parts.group(3));
        return switch (parts.group(1)) {
            case "+" -> entry -> unitsOf(entry, unit) > count;
            case "-" -> entry -> unitsOf(entry, unit) < count;
            default -> entry -> unitsOf(entry, unit) == count;
        };
    }

    private static long bytesIn(String unit) {
        return switch (unit) {
            case "c" -> 1;
            case "k" -> 1024;
            case "M" -> 1024 * 1024;
            case "G" -> 1024 * 1024 * 1024;
            default -> 512;
        };
    }

    /** A unit that is begun counts as a whole one. */
    private static long unitsOf(Entry entry, long unit) {
        long bytes = entry.attributes().size();
        return bytes / unit + (bytes % unit == 0 ? 0 : 1);
    }
}
