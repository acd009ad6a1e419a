package find;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A shell pattern of {@code *}, {@code ?} and {@code [...]}. A backslash makes the next character ordinary. */
final class Glob {
    /** A set in brackets, where ] is a member if it comes first; or else one character, perhaps escaped. */
    private static final Pattern TOKEN =
            Pattern.compile("\\[(?<not>[!^]?+)(?<members>]?+(?:\\\\.|[^]])*+)]|\\\\?(?<character>.)", Pattern.DOTALL);

    private static final Pattern RANGE = Pattern.compile("\\\\?(?<low>.)(?:-\\\\?(?<high>.))?", Pattern.DOTALL);

    /** The stretches between the stars: {@code a?*b} has two. Each holds one test for each of its characters. */
    private final List<List<IntPredicate>> stretches = new ArrayList<>();

    Glob(String pattern) {
        List<IntPredicate> stretch = new ArrayList<>();
        Matcher token = TOKEN.matcher(pattern);
        while (token.find()) {
            if (token.group().equals("*")) {
                stretches.add(stretch);
                stretch = new ArrayList<>();
            } else {
                stretch.add(testFor(token));
            }
        }
        stretches.add(stretch);
    }

    /** The outer stretches are tied to the name's ends. Each other one takes the first place that fits. */
    boolean matches(String name) {
        int[] text = name.codePoints().toArray();
        List<IntPredicate> first = stretches.get(0);
        if (stretches.size() == 1) {
            return text.length == first.size() && fits(first, text, 0);
        }
        List<IntPredicate> last = stretches.get(stretches.size() - 1);
        int at = first.size();
        for (List<IntPredicate> middle : stretches.subList(1, stretches.size() - 1)) {
            while (at + middle.size() <= text.length && !fits(middle, text, at)) {
                at++;
            }
            at += middle.size();
        }
        int end = text.length - last.size();
        return at <= end && fits(first, text, 0) && fits(last, text, end);
    }

    private static boolean fits(List<IntPredicate> stretch, int[] text, int at) {
        for (int i = 0; i < stretch.size(); i++) {
            if (!stretch.get(i).test(text[at + i])) {
                return false;
            }
        }
        return true;
    }

    private static IntPredicate testFor(Matcher token) {
        if (token.group().equals("?")) {
            return character -> true;
        }
        if (token.group("members") == null) {
            int literal = token.group("character").codePointAt(0);
            return character -> character == literal;
        }
        IntPredicate members = setOf(token.group("members"));
        return token.group("not").isEmpty() ? members : members.negate();
    }

    private static IntPredicate setOf(String members) {
        IntPredicate set = character -> false;
        Matcher range = RANGE.matcher(members);
        while (range.find()) {
            String from = range.group("low");
            int low = from.codePointAt(0);
            int high = Objects.requireNonNullElse(range.group("high"), from).codePointAt(0);
            set = set.or(character -> low <= character && character <= high);
        }
        return set;
    }
}
