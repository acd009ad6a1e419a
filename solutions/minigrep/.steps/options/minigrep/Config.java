package minigrep;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** What the user asked for. Only this class sets the fields; the others just read them. */
final class Config {
    String query;
    String file;
    boolean ignoreCase;

    static Config parse(String[] args) {
        Config config = new Config();
        // The environment comes first, so that an option can overrule it.
        config.ignoreCase = System.getenv("IGNORE_CASE") != null || System.getenv("CASE_INSENSITIVE") != null;
        List<String> operands = config.takeOptions(args);
        if (operands.size() < 2) {
            throw new IllegalArgumentException("not enough arguments");
        }
        config.query = operands.get(0);
        config.file = operands.get(1);
        return config;
    }

    /** Sets a field for each option, and returns the other arguments. */
    private List<String> takeOptions(String[] args) {
        List<String> operands = new ArrayList<>();
        Deque<String> rest = new ArrayDeque<>(List.of(args));
        boolean optionsEnded = false;
        while (!rest.isEmpty()) {
            String arg = rest.pop();
            if (optionsEnded || arg.equals("-") || !arg.startsWith("-")) {
                operands.add(arg);
                continue;
            }
            switch (arg) {
                case "--" -> optionsEnded = true;
                case "-i", "--ignore-case" -> ignoreCase = true;
                case "-s", "--case-sensitive" -> ignoreCase = false;
                default -> throw new IllegalArgumentException("unknown option " + arg);
            }
        }
        return operands;
    }
}
