package textool;

import java.util.ArrayDeque;
import java.util.Deque;

/** The text backwards. It cannot stream: the first thing to print is the last to be read. */
final class Reverse implements Operation<String> {
    private final Deque<String> lastFirst = new ArrayDeque<>();

    @Override
    public String process(String chunk) {
        // StringBuilder keeps the two chars of one code point in their order.
        return new StringBuilder(chunk).reverse().toString();
    }

    @Override
    public String collect(String reversed) {
        lastFirst.addFirst(reversed);
        return "";
    }

    @Override
    public String finish() {
        return String.join("", lastFirst);
    }
}
