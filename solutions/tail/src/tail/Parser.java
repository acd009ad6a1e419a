package tail;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import tail.Selection.Unit;

/** Turns the arguments into {@link Options}. */
final class Parser {
    private static final String HELP = """
            Usage: tail [OPTION]... [FILE]...
            Print the last 10 lines of each FILE. With no FILE, or for -, read standard input.

              -n, --lines=N   the last N lines; with +N, all from line N on
              -c, --bytes=N   the last N bytes; with +N, all from byte N on
              -q, --quiet     no headers above several files
              -f, --follow    go on printing as the files grow
              -h, --help      print this help
              -V, --version   print the version
            """;

    private final Deque<String> rest;
    private final List<String> files = new ArrayList<>();
    private Optional<Selection> selection = Optional.empty();
    private Optional<String> answer = Optional.empty();
    private boolean quiet;
    private boolean follow;

    /** Arguments that make no sense. The message names the culprit. */
    static final class WrongCall extends Exception {
        private static final long serialVersionUID = 1;

        WrongCall(String message) {
            super(message);
        }
    }

    Parser(String[] args) {
        rest = new ArrayDeque<>(List.of(args));
    }

    Options parse() throws WrongCall {
        // The old form: tail -5 [FILE].
        if (!rest.isEmpty() && rest.size() <= 2 && rest.getFirst().matches("-[0-9]+")) {
            select(Unit.LINES, rest.pop());
        }
        while (!rest.isEmpty()) {
            String arg = rest.pop();
            if (arg.equals("--")) {
                files.addAll(rest);
                break;
            } else if (arg.matches("--(lines|bytes)=.*")) {
                rest.push(arg.substring(arg.indexOf('=') + 1));
                option(arg.substring(0, arg.indexOf('=')));
            } else if (arg.matches("-[nc].+")) {
                rest.push(arg.substring(2));
                option(arg.substring(0, 2));
            } else if (arg.matches("-[qf][a-z].*")) {
                // -fn5 is short for -f -n5.
                rest.push("-" + arg.substring(2));
                option(arg.substring(0, 2));
            } else if (arg.matches("-.+")) {
                option(arg);
            } else {
                files.add(arg);
            }
        }
        return new Options(
                selection.orElse(new Selection(Unit.LINES, 10, false)),
                files.isEmpty() ? List.of("-") : files,
                files.size() > 1 && !quiet,
                follow,
                answer);
    }

    private void option(String name) throws WrongCall {
        switch (name) {
            case "-n", "--lines" -> select(Unit.LINES, valueOf(name));
            case "-c", "--bytes" -> select(Unit.BYTES, valueOf(name));
            case "-q", "--quiet" -> quiet = true;
            case "-f", "--follow" -> follow = true;
            case "-h", "--help" -> answer = Optional.of(HELP);
            case "-V", "--version" -> answer = Optional.of("tail 1.2.3\n");
            default -> throw new WrongCall("unknown option " + name);
        }
    }

    private String valueOf(String option) throws WrongCall {
        if (rest.isEmpty()) {
            throw new WrongCall(option + " needs a count");
        }
        return rest.pop();
    }

    private void select(Unit unit, String text) throws WrongCall {
        if (selection.isPresent() && selection.get().unit() != unit) {
            throw new WrongCall("-n and -c cannot be used together");
        }
        // Eighteen digits always fit a long.
        if (!text.matches("[+-]?[0-9]{1,18}")) {
            throw new WrongCall("invalid count '" + text + "'");
        }
        long count = Long.parseLong(text.replace("-", ""));
        selection = Optional.of(new Selection(unit, count, text.startsWith("+")));
    }
}
