package minigrep;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import minigrep.Config.Flag;

/** Turns the arguments and the environment into a {@link Config}. */
final class ConfigParser {
    private final Deque<String> rest;
    private final List<String> operands = new ArrayList<>();
    private final Set<Flag> flags = EnumSet.noneOf(Flag.class);
    private long before;
    private long after;

    private ConfigParser(String[] args) {
        rest = new ArrayDeque<>(List.of(args));
    }

    /** The environment is a parameter, so that a test can pass any that it likes. */
    static Config parse(String[] args, Map<String, String> environment) throws UsageException {
        return new ConfigParser(args).config(environment);
    }

    private Config config(Map<String, String> environment) throws UsageException {
        // The environment comes first, so that an option can overrule it.
        if (environment.containsKey("IGNORE_CASE") || environment.containsKey("CASE_INSENSITIVE")) {
            flags.add(Flag.IGNORE_CASE);
        }
        while (!rest.isEmpty()) {
            argument(rest.remove());
        }
        if (operands.size() < 2) {
            throw new UsageException("not enough arguments");
        }
        return new Config(operands.get(0), operands.subList(1, operands.size()), flags, before, after);
    }

    private void argument(String arg) throws UsageException {
        if (arg.equals("--")) {
            operands.addAll(rest);
            rest.clear();
        } else if (arg.equals("-") || !arg.startsWith("-")) {
            operands.add(arg);
        } else if (arg.startsWith("--") || arg.length() == 2) {
            option(arg);
        } else {
            // -in is short for -i -n, and -A2 for -A 2.
            String first = arg.substring(0, 2);
            rest.push((first.matches("-[ABC]") ? "" : "-") + arg.substring(2));
            option(first);
        }
    }

    private void option(String name) throws UsageException {
        switch (name) {
            case "-i", "--ignore-case" -> flags.add(Flag.IGNORE_CASE);
            case "-s", "--case-sensitive" -> flags.remove(Flag.IGNORE_CASE);
            case "-n" -> flags.add(Flag.NUMBER);
            case "-c" -> flags.add(Flag.COUNT);
            case "-v" -> flags.add(Flag.INVERT);
            case "-E" -> flags.add(Flag.REGEX);
            case "-r" -> flags.add(Flag.RECURSIVE);
            case "-A" -> after = contextLines(name);
            case "-B" -> before = contextLines(name);
            case "-C" -> {
                before = contextLines(name);
                after = before;
            }
            default -> throw new UsageException("unknown option " + name);
        }
    }

    private long contextLines(String option) throws UsageException {
        String value = rest.isEmpty() ? "" : rest.remove();
        // Eighteen digits always fit in a long.
        if (!value.matches("[0-9]{1,18}")) {
            throw new UsageException(option + " needs a number of lines, not '" + value + "'");
        }
        flags.add(Flag.CONTEXT);
        return Long.parseLong(value);
    }
}
