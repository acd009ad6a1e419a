package find;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The tests -size and -empty. */
class Sizes {
    private static final Map<String, Integer> UNITS = Map.of("c", 1, "k", 1024, "M", 1 << 20, "G", 1 << 30);

    static Predicate<Entry> test(String value) {
        Matcher parts = Pattern.compile("([+-]?)([0-9]{1,18})([cbkMG]?)").matcher(value);
        if (!parts.matches()) {
            throw new IllegalArgumentException("not a size: " + value);
        }
        long count = Long.parseLong(parts.group(2));
        long unit = UNITS.getOrDefault(parts.group(3), 512);
        return switch (parts.group(1)) {
            case "+" -> entry -> unitsOf(entry, unit) > count;
            case "-" -> entry -> unitsOf(entry, unit) < count;
            default -> entry -> unitsOf(entry, unit) == count;
        };
    }

    static boolean isEmpty(Entry entry) {
        File file = entry.path().toFile();
        String[] children = file.list(); // null unless it is a directory that can be read
        boolean empty = children == null ? file.isFile() && file.length() == 0 : children.length == 0;
        return empty && !Files.isSymbolicLink(entry.path());
    }

    /** A unit that is begun counts as a whole one. */
    private static long unitsOf(Entry entry, long unit) {
        try {
            long bytes = (long) Files.getAttribute(entry.path(), "size", LinkOption.NOFOLLOW_LINKS);
            return (bytes + unit - 1) / unit;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
