package kata.app.intake;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import kata.engine.os.HostSystem;

/** Hands out the names in one folder: every system can create them, and none takes two of them for the same. */
public final class SafeNames {
    static final int LONGEST = 100;

    private static final Pattern NOT_IN_ID = Pattern.compile("^[^\\p{L}\\p{N}]|[^\\p{L}\\p{M}\\p{N} _.,+@'()-]");
    private static final Pattern NOT_IN_FILE = Pattern.compile("[<>:\"/\\\\|?*\\p{Cc}\\p{Cs}\\p{Cn}]");
    private static final Pattern DEVICE =
            Pattern.compile("(?i)^(con|prn|aux|nul|conin\\$|conout\\$|(com|lpt)[0-9\u00b9\u00b2\u00b3])(?= *(\\.|$))");
    private static final Pattern SOURCE_ENDING = Pattern.compile("(?i)\\.java(\\.txt)?\\z");

    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> lastNumber = new HashMap<>();

    /** A student's id. A long name is cut before its ending, which is the part that tells namesakes apart. */
    public static String id(String name, String ending) {
        String end = cut(ending, LONGEST / 2);
        String whole = composed(cut(composed(name), LONGEST - end.getBytes(UTF_8).length) + end);
        String safe = DEVICE.matcher(NOT_IN_ID.matcher(whole).replaceAll("_")).replaceFirst("$1_");
        return closed(cut(safe, LONGEST));
    }

    public static String composed(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC);
    }

    /** Takes the name if it is free. */
    public boolean take(String name) {
        return taken.add(folded(name));
    }

    /** Takes an id that is not free, with a number after it. */
    public String takeNumbered(String id) {
        return takeFirst(id, number -> id(id, "-" + number));
    }

    /** Takes a name for a scratch copy. A source stays a source, and keeps its stem. */
    String takeFile(String name) {
        String plain = NOT_IN_FILE.matcher(composed(name)).replaceAll("_");
        String writable = new String(plain.getBytes(HostSystem.NATIVE), HostSystem.NATIVE).replace('?', '_');
        String start = SOURCE_ENDING.matcher(writable).replaceFirst("");
        String ending = writable.substring(start.length());
        String stem = DEVICE.matcher(cut(start, 2 * LONGEST)).replaceFirst("$1-");
        String first = closed(stem + ending);
        return take(first) ? first : takeFirst(first, number -> stem + " (" + number + ")" + ending);
    }

    private String takeFirst(String wanted, IntFunction<String> numbered) {
        while (true) {
            String name = numbered.apply(lastNumber.merge(folded(wanted), 1, Integer::sum) + 1);
            if (take(name)) {
                return name;
            }
        }
    }

    private static String folded(String name) {
        return composed(name.toLowerCase(Locale.ROOT).toUpperCase(Locale.ROOT));
    }

    /** Windows drops a dot or a space at the end. */
    private static String closed(String name) {
        return name.isEmpty() ? "_" : name.replaceFirst("[. ]\\z", "_");
    }

    private static String cut(String name, int bytes) {
        CharBuffer rest = CharBuffer.wrap(name);
        boolean tooLong = UTF_8.newEncoder()
                .encode(rest, ByteBuffer.allocate(bytes), true)
                .isOverflow();
        return tooLong ? name.substring(0, rest.position()) : name;
    }
}
