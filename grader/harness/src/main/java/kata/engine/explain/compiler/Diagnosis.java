package kata.engine.explain.compiler;

import java.util.Arrays;

/**
 * One possible cause of a compile error.
 *
 * @param position where the cause lies, which may be far from where javac noticed it
 * @param mended the whole source with the cause mended, which must then compile further; empty if the cause needs no proof
 * @param certain whether no other mend is as likely, so that this one may be shown
 */
public record Diagnosis(int position, String cause, String mended, boolean certain) {
    static Diagnosis evident(int position, String cause) {
        return new Diagnosis(position, cause, "", false);
    }

    /** The mend only proves the cause. */
    Diagnosis uncertain() {
        return new Diagnosis(position, cause, mended, false);
    }

    /** The line that the mend changes or adds; empty if there is none to show. */
    public String mendedLine(String source) {
        int first = Arrays.mismatch(source.toCharArray(), mended.toCharArray());
        if (!certain || first < 0 || mended.lines().count() < source.lines().count()) {
            return "";
        }
        int at = mended.startsWith("\n", first)
                        && mended.lines().count() > source.lines().count()
                ? first + 1
                : first;
        return mended.substring(mended.lastIndexOf('\n', at - 1) + 1)
                .lines()
                .findFirst()
                .orElse("")
                .strip();
    }
}
