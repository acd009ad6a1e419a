package textool;

import java.util.function.UnaryOperator;

/** Changes each chunk by itself, and remembers nothing. */
record Rewrite(UnaryOperator<String> change) implements Operation<String> {
    @Override
    public String process(String chunk) {
        return change.apply(chunk);
    }

    @Override
    public String collect(String changed) {
        return changed;
    }
}
