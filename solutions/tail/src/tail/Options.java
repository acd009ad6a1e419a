package tail;

import java.util.ArrayList;
import java.util.List;

/** What the command line asks for. */
final class Options {
    static final String HELP = """
            Usage: tail [OPTION]... [FILE]...
            Print the last 10 lines of each FILE. With no FILE, or for -, read standard input.
              -n, --lines=N   the last N lines; with +N, all from line N on
              -c, --bytes=N   the last N bytes; with +N, all from byte N on
              -q, --quiet     no headers above several files
              -h, --help      print this help
              -V, --version   print the version
              -f, --follow    go on printing as the files grow
            """;

    boolean follow;
    String answer = ""; // The help or the version, to be printed in place of any file.
    final List<String> files = new ArrayList<>();
    Unit unit = Unit.LINES;
    long count = 10;
    boolean fromStart;
    boolean quiet;

    private final String[] args;
    private int next;
    private boolean hasCount;
    private boolean onlyFiles;

    Options(String[] args) {
        this.args = args;
        while (next < args.length) {
            take(args[next++]);
        }
        if (files.isEmpty()) {
            files.add("-");
        }
    }

    private void take(String arg) {
        if (onlyFiles) {
            files.add(arg);
        } else if (isOldForm(arg)) {
            setCount(Unit.LINES, arg.substring(1));
        } else if (arg.matches("-n.*|--lines(=.*)?")) {
            setCount(Unit.LINES, valueOf(arg));
        } else if (arg.matches("-c.*|--bytes(=.*)?")) {
            setCount(Unit.BYTES, valueOf(arg));
        } else if (arg.matches("-[a-z]{2}.*")) {
            // -qn5 is short for -q -n5.
            take(arg.substring(0, 2));
            take("-" + arg.substring(2));
        } else if (arg.matches("-.+")) {
            takeFlag(arg);
        } else {
            files.add(arg);
        }
    }

    private void takeFlag(String flag) {
        switch (flag) {
            case "-q", "--quiet" -> quiet = true;
            case "-f", "--follow" -> follow = true;
            case "-h", "--help" -> answer = HELP;
            case "-V", "--version" -> answer = "tail 1.2.3\n";
            case "--" -> onlyFiles = true;
            default -> throw new IllegalArgumentException("unknown option " + flag);
        }
    }

    /** As in tail -5 FILE: the first argument, with at most one after it. */
    private boolean isOldForm(String arg) {
        return next == 1 && args.length <= 2 && arg.matches("-[0-9]+");
    }

    /** The count is attached to its option, or else it is the next argument. */
    private String valueOf(String option) {
        if (option.matches("-[a-z].+")) {
            return option.substring(2);
        }
        if (option.contains("=")) {
            return option.substring(option.indexOf('=') + 1);
        }
        return next < args.length ? args[next++] : "";
    }

    private void setCount(Unit newUnit, String text) {
        if (hasCount && newUnit != unit) {
            throw new IllegalArgumentException("-n and -c cannot be used together");
        }
        // Eighteen digits always fit a long.
        if (!text.matches("[+-]?[0-9]{1,18}")) {
            throw new IllegalArgumentException(text.isEmpty() ? "missing count" : "invalid count '" + text + "'");
        }
        hasCount = true;
        unit = newUnit;
        // parseLong forgets a plus sign, so look for it here.
        fromStart = text.startsWith("+");
        count = Long.parseLong(text.replace("-", ""));
    }
}
