package kata.app.sheet;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The forms in which two spellings of one id, or of one name, are equal. */
public final class NameForms {
    private static final Pattern BLANKS = Pattern.compile("[\\h\\v\\p{Cf}]+");
    private static final Pattern KEPT_AS_TEXT = Pattern.compile("=\"(.*)\"|'(\\d+)");
    private static final Pattern DECIMAL = Pattern.compile("(\\d+)[.,]00?");
    private static final Pattern GROUPED = Pattern.compile("\\d{1,3}(?:[,.' \\u2019]\\d{3}){1,6}");
    private static final Pattern ZEROS = Pattern.compile("^0+(?=\\d{1,30}$)");
    private static final Pattern ACCENTS = Pattern.compile("[\\u0300-\\u036f]");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{M}\\p{N}]+");
    private static final int LONGEST_NAME = 200;

    private NameForms() {}

    /** Without stray blanks, the invisible ones included. */
    static String tidy(String text) {
        return BLANKS.matcher(text).replaceAll(" ").strip();
    }

    /** An id as it was before a spreadsheet took it for a number (123.0, 1,234) or was told not to ('0123). */
    static String restored(String cell) {
        String id = tidy(cell);
        Matcher text = KEPT_AS_TEXT.matcher(id);
        if (text.matches()) {
            return text.replaceFirst("$1$2");
        }
        return GROUPED.matcher(id).matches() ? id.replaceAll("\\D", "") : withoutDecimals(id);
    }

    private static String withoutDecimals(String id) {
        Matcher decimal = DECIMAL.matcher(id);
        return decimal.matches() ? decimal.group(1) : id;
    }

    public static String exact(String id) {
        return Normalizer.normalize(restored(id), Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    }

    public static String withoutZeros(String id) {
        return ZEROS.matcher(exact(id)).replaceFirst("");
    }

    /** Letters and digits alone, in lower case and without accents. */
    public static String squeezed(String text) {
        return String.join("", words(text));
    }

    /**
     * A name squeezed, starting from each of its words in turn, so that "Ada Quill", "Quill, Ada" and Canvas's
     * "quillada" share a form. A number or an e-mail address is no name, and has none.
     */
    public static List<String> nameForms(String name) {
        if (name.length() > LONGEST_NAME
                || name.contains("@")
                || name.codePoints().noneMatch(Character::isLetter)) {
            return List.of();
        }
        List<String> words = new ArrayList<>(words(name));
        List<String> forms = new ArrayList<>();
        while (forms.size() < words.size()) {
            forms.add(String.join("", words));
            Collections.rotate(words, 1);
        }
        return forms;
    }

    private static List<String> words(String text) {
        String plain = ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("");
        // By way of upper case, which also folds the sharp s and the dotless i.
        return BETWEEN_WORDS
                .splitAsStream(plain.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** Whether two names can be one person's: the same but for their order, or for further words in one of them. */
    public static boolean agree(String one, String other) {
        List<String> first = words(one);
        List<String> second = words(other);
        return !Collections.disjoint(nameForms(one), nameForms(other))
                || (Math.min(first.size(), second.size()) > 1
                        && (first.containsAll(second) || second.containsAll(first)));
    }

    /** Whether a word of the name occurs in a text that may have no blanks, such as Canvas's "quillada". */
    public static boolean occursIn(String name, String text) {
        return words(name).stream().anyMatch(squeezed(text)::contains);
    }
}
