package tail;

import java.util.ArrayList;
import java.util.List;

/** What the command line asks for. */
final class Options {
    final List<String> files = new ArrayList<>();
    Unit unit = Unit.LINES;
    long count = 10;
    boolean fromStart;

    private final String[] args;
    private int next;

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
        if (isOldForm(arg)) {
            setCount(Unit.LINES, arg.substring(1));
        } else if (arg.startsWith("-n")) {
            setCount(Unit.LINES, valueOf(arg));
        } else if (arg.startsWith("-c")) {
            setCount(Unit.BYTES, valueOf(arg));
        } else {
            files.add(arg);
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
        return args[next++];
    }

    private void setCount(Unit newUnit, String text) {
        unit = newUnit;
        // parseLong forgets a plus sign, so look for it here.
        fromStart = text.startsWith("+");
        count = Long.parseLong(text);
    }
}
