package minigrep;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** What the user asked for. Only this class sets the fields; the others just read them. */
final class Config {
    String query;
    List<String> files;
    boolean ignoreCase;
    boolean invert;
    boolean number;
    boolean count;
    boolean regex;
    Pattern pattern;
    boolean recursive;
    boolean context;
    long before;
    long after;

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
        if (config.regex) {
            config.pattern = compile(config.query, config.ignoreCase);
        }
        return config;
    }

    private static Pattern compile(String query, boolean ignoreCase) {
        int caseFlags = ignoreCase ? Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE : 0;
        try {
            // Without UNIX_LINES, the dot and the dollar sign would take \r for the end of a line.
            return Pattern.compile(query, caseFlags | Pattern.UNIX_LINES);
        } catch (PatternSyntaxException e) {
            throw new IllegalArgumentException("bad pattern " + query + " (" + e.getDescription() + ")", e);
        }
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
                case "-E" -> regex = true;
                case "-r" -> recursive = true;
                case "-A" -> after = takeContext(arg, rest);
                case "-B" -> before = takeContext(arg, rest);
                case "-C" -> before = after = takeContext(arg, rest);
                default -> splitGroup(arg, rest);
            }
        }
        return operands;
    }

    private long takeContext(String option, Deque<String> rest) {
        String value = rest.isEmpty() ? "" : rest.pop();
        // Eighteen digits always fit in a long.
        if (!value.matches("[0-9]{1,18}")) {
            throw new IllegalArgumentException(option + " needs a number of lines, not '" + value + "'");
        }
        context = true;
        return Long.parseLong(value);
    }

    /** Puts a group back as two arguments: -in as -i and -n, and -A2 as -A and 2. */
    private static void splitGroup(String arg, Deque<String> rest) {
        if (!arg.matches("-[isvncEr]*([ABC].*)?")) {
            throw new IllegalArgumentException("unknown option " + arg);
        }
        rest.push(arg.matches("-[ABC].*") ? arg.substring(2) : "-" + arg.substring(2));
        rest.push(arg.substring(0, 2));
    }
}
