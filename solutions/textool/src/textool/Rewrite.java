package textool;

import java.util.function.UnaryOperator;

/** Changes each chunk by itself, and remembers nothing. */
final class Rewrite implements Operation<String> {
    private final UnaryOperator<String> change;

    Rewrite(UnaryOperator<String> change) {
        this.change = change;
    }

    @Override
    public String process(String chunk) {
        return change.apply(chunk);
    }

    @Override
    public String collect(String changed) {
        return changed;
    }
}
