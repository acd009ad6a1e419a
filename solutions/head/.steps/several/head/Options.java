package head;

import java.util.ArrayList;
import java.util.List;

/** What the command line asks for. */
final class Options {
    final List<String> names = new ArrayList<>();
    long count = 10;
    boolean inLines = true;

    Options(String[] args) {
        for (int i = 0; i < args.length; i++) {
            String arg = args[i];
            if (i == 0 && arg.matches("-[0-9]+")) {
                setCount("-n", arg.substring(1));
            } else if (arg.matches("-[nc]")) {
                i++;
                setCount(arg, args[i]);
            } else if (arg.matches("-[nc].+")) {
                setCount(arg.substring(0, 2), arg.substring(2));
            } else {
                names.add(arg);
            }
        }
        if (names.isEmpty()) {
            names.add("-");
        }
    }

    private void setCount(String option, String digits) {
        inLines = option.equals("-n");
        count = Long.parseLong(digits);
    }
}
