package find;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;

/**
 * Reads the standard form by recursive descent, with one method for each rule of this grammar.
 *
 * <pre>
 * call   = PATH... [either]
 * either = all ("-o" all)...
 * all    = single single...
 * single = "!" single | "(" either ")" | TEST
 * </pre>
 */
final class Parser {
    private static final Set<String> OPERATORS = Set.of("!", "(", ")");

    private final Deque<String> words;
    private final Output output;
    private long minDepth;
    private long maxDepth = Long.MAX_VALUE;
    private boolean printsByItself;

    private Parser(List<String> args, Output output) {
        this.words = new ArrayDeque<>(args);
        this.output = output;
    }

    static Query parse(List<String> args, Output output) throws UsageException {
        return new Parser(args, output).call();
    }

    private static boolean isPath(String word) {
        return !word.startsWith("-") && !OPERATORS.contains(word);
    }

    private Query call() throws UsageException {
        List<String> starts = new ArrayList<>();
        while (!words.isEmpty() && isPath(words.getFirst())) {
            starts.add(words.removeFirst());
        }
        List<Condition> steps = new ArrayList<>();
        if (!words.isEmpty()) {
            steps.add(either("the paths"));
        }
        if (!words.isEmpty()) {
            throw new UsageException("unexpected argument: " + words.getFirst());
        }
        if (!printsByItself) {
            steps.add(printing('\n'));
        }
        return new Query(starts.isEmpty() ? List.of(".") : starts, minDepth, maxDepth, Condition.allOf(steps));
    }

    private Condition either(String previous) throws UsageException {
        List<Condition> choices = new ArrayList<>(List.of(all(previous)));
        while (skip("-o")) {
            choices.add(all("-o"));
        }
        return Condition.anyOf(choices);
    }

    private Condition all(String previous) throws UsageException {
        List<Condition> parts = new ArrayList<>();
        do {
            parts.add(single(previous));
        } while (!words.isEmpty() && !nextIs("-o") && !nextIs(")"));
        return Condition.allOf(parts);
    }

    private Condition single(String previous) throws UsageException {
        String word = wordAfter(previous);
        return switch (word) {
            case "!" -> single(word).negate();
            case "(" -> group();
            case "-name" -> Criteria.name(wordAfter(word));
            case "-iname" -> Criteria.nameInAnyCase(wordAfter(word));
            case "-type" -> Criteria.type(wordAfter(word));
            case "-size" -> Criteria.size(wordAfter(word));
            case "-empty" -> Entry::isEmpty;
            // The depths steer the whole walk, wherever they stand. As tests, they always hold.
            case "-mindepth" -> {
                minDepth = depthAfter(word);
                yield entry -> true;
            }
            case "-maxdepth" -> {
                maxDepth = depthAfter(word);
                yield entry -> true;
            }
            case "-print0" -> {
                printsByItself = true;
                yield printing('\0');
            }
            default -> throw new UsageException("not a test: " + word);
        };
    }

    private Condition group() throws UsageException {
        Condition inside = either("(");
        if (!skip(")")) {
            throw new UsageException("a ( lacks its )");
        }
        return inside;
    }

    private Condition printing(char ending) {
        return entry -> {
            output.print(entry.spelling(), ending);
            return true;
        };
    }

    private long depthAfter(String option) throws UsageException {
        String value = wordAfter(option);
        // Eighteen digits always fit in a long.
        if (!value.matches("[0-9]{1,18}")) {
            throw new UsageException("not a depth for " + option + ": " + value);
        }
        return Long.parseLong(value);
    }

    private String wordAfter(String previous) throws UsageException {
        if (words.isEmpty()) {
            throw new UsageException("missing argument after " + previous);
        }
        return words.removeFirst();
    }

    private boolean nextIs(String word) {
        return word.equals(words.peekFirst());
    }

    private boolean skip(String word) {
        boolean present = nextIs(word);
        if (present) {
            words.removeFirst();
        }
        return present;
    }
}
