package kata.app.lms.canvas;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One way to read {@code <name>[_LATE]_<userId>_<attachmentId>_<file>}. */
record CanvasName(String name, String userId, boolean late, BigInteger attachment, String file) {
    /** A text entry or a link has no attachment. */
    private static final String TAIL = "_(?:(\\d{1,20})_(.+)|((?:text|link)\\.html))";

    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{M}\\p{N}\\p{Pc}\\p{Cf}-&&[^A-Z]]*");
    private static final Pattern AFTER_NAME = Pattern.compile("(?s)(_LATE)?_(\\d{1,20})" + TAIL);
    private static final Pattern ANONYMOUS = Pattern.compile("(?s)(LATE_)?anon_([A-Za-z0-9]+)" + TAIL);
    private static final String UUID = "\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12}";
    private static final Pattern COPY_MARK = Pattern.compile("(?:-" + UUID + "|-\\d+| ?\\(\\d+\\)){1,9}(?=\\.\\w+$)");
    private static final int LONGEST = 1000;

    /** From the shortest name to the longest. A name and a file may both hold underscores and digits. */
    static List<CanvasName> readings(String entry) {
        if (entry.length() > LONGEST) {
            return List.of();
        }
        Matcher anonymous = ANONYMOUS.matcher(entry);
        if (anonymous.matches()) {
            return List.of(of("anon", anonymous));
        }
        List<CanvasName> readings = new ArrayList<>();
        for (int end = entry.indexOf('_'); end >= 0; end = entry.indexOf('_', end + 1)) {
            Matcher rest = AFTER_NAME.matcher(entry.substring(end));
            if (rest.matches() && NAME.matcher(entry.substring(0, end)).matches()) {
                readings.add(of(entry.substring(0, end), rest));
            }
        }
        return List.copyOf(readings);
    }

    private static CanvasName of(String name, Matcher rest) {
        boolean late = rest.group(1) != null;
        return rest.group(3) == null
                ? new CanvasName(name, rest.group(2), late, BigInteger.ZERO, rest.group(5))
                : new CanvasName(name, rest.group(2), late, new BigInteger(rest.group(3)), rest.group(4));
    }

    String owner() {
        return name + "_" + userId;
    }

    /** The file's name without what Canvas, a browser or an editor adds to a second copy. */
    String original() {
        return COPY_MARK
                .matcher(file.replaceFirst("(?i)(\\.java)\\.txt$", "$1"))
                .replaceFirst("");
    }

    /** As lab-2.zip does, which may be the second lab or a third upload. */
    boolean endsInNumber() {
        return file.matches("(?s).*-\\d{1,4}\\.\\w+");
    }
}
