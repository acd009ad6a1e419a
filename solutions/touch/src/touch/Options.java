package touch;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;

/**
 * What the command line asks for.
 *
 * @param reference the file whose time is used in place of the clock's
 */
record Options(boolean create, Optional<String> reference, List<String> files) {
    /** The command line makes no sense. */
    static final class WrongCall extends Exception {
        private static final long serialVersionUID = 1;

        WrongCall(String message) {
            super(message);
        }
    }

    static Options parse(String[] args) throws WrongCall {
        boolean create = true;
        Optional<String> reference = Optional.empty();
        List<String> files = new ArrayList<>();
        Iterator<String> rest = List.of(args).iterator();
        while (rest.hasNext()) {
            String arg = rest.next();
            switch (arg) {
                case "-c" -> create = false;
                case "-r" -> {
                    if (!rest.hasNext()) {
                        throw new WrongCall("-r needs a file");
                    }
                    reference = Optional.of(rest.next());
                }
                case "--" -> rest.forEachRemaining(files::add);
                default -> {
                    if (arg.startsWith("-")) {
                        throw new WrongCall("unknown option " + arg);
                    }
                    files.add(arg);
                }
            }
        }
        if (files.isEmpty()) {
            throw new WrongCall("no file is named");
        }
        return new Options(create, reference, List.copyOf(files));
    }
}
