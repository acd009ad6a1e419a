package minigrep;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** What the user asked for. Only this class sets the fields; the others just read them. */
final class Config {
    String query;
    List<String> files;
    boolean ignoreCase;
    boolean invert;
    boolean number;
    boolean count;

    static Config parse(String[] args) {
        Config config = new Config();
        // The environment comes first, so that an option can overrule it.
        config.ignoreCase = System.getenv("IGNORE_CASE") != null || System.getenv("CASE_INSENSITIVE") != null;
        List<String> operands = config.takeOptions(args);
        if (operands.size() < 2) {
            throw new IllegalArgumentException("not enough arguments");
        }
        config.query = operands.get(0);
        config.files = operands.subList(1, operands.size());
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
                case "-v" -> invert = true;
                case "-n" -> number = true;
                case "-c" -> count = true;
                default -> splitGroup(arg, rest);
            }
        }
        return operands;
    }

    /** Puts a group such as -in back as two arguments, -i and -n. */
    private static void splitGroup(String arg, Deque<String> rest) {
        if (!arg.matches("-[isvnc]+")) {
            throw new IllegalArgumentException("unknown option " + arg);
        }
        rest.push("-" + arg.substring(2));
        rest.push(arg.substring(0, 2));
    }
}
