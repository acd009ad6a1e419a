package touch;

import java.util.ArrayList;
import java.util.List;

/** What the command line asks for. It is read whole before any file is touched. */
class Options {
    final List<String> names = new ArrayList<>();

    /** The file whose time is used, or null for the present. */
    String reference;

    Options(String[] args) {
        boolean optionsEnded = false;
        for (int i = 0; i < args.length; i++) {
            if (optionsEnded || !args[i].startsWith("-")) {
                names.add(args[i]);
            } else if (args[i].equals("--")) {
                optionsEnded = true;
            } else if (args[i].equals("-r")) {
                if (i + 1 == args.length) {
                    refuse("-r needs a file");
                }
                reference = args[++i];
            } else {
                refuse("unknown option " + args[i]);
            }
        }
        if (names.isEmpty()) {
            refuse("no file is named");
        }
    }

    private static void refuse(String message) {
        System.err.println("touch: " + message);
        System.err.println("Usage: touch [-r REFERENCE] FILE...");
        System.exit(2);
    }
}
