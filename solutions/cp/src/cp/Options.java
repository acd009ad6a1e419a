package cp;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** The command line, understood whole before any file is touched. */
record Options(Set<Flag> flags, List<String> operands) {
    /** A command line that makes no sense. */
    static final class WrongCall extends Exception {
        private static final long serialVersionUID = 1;

        WrongCall(String message) {
            super(message);
        }
    }

    static Options parse(String[] args) throws WrongCall {
        Set<Flag> flags = EnumSet.noneOf(Flag.class);
        List<String> operands = new ArrayList<>();
        boolean optionsEnded = false;
        for (String arg : args) {
            if (arg.isEmpty()) {
                // Java would take it for the working directory. More likely a script forgot to set a variable.
                throw new WrongCall("a file name is empty");
            } else if (optionsEnded || !arg.startsWith("-") || arg.equals("-")) {
                operands.add(arg);
            } else if (arg.equals("--")) {
                optionsEnded = true;
            } else if (arg.equals("--help")) {
                return new Options(Set.of(Flag.HELP), List.of());
            } else {
                for (int i = 1; i < arg.length(); i++) {
                    flags.add(flagFor(arg.charAt(i), arg));
                }
            }
        }
        if (operands.size() < 2) {
            throw new WrongCall("a source and a destination are needed");
        }
        return new Options(flags, operands);
    }

    private static Flag flagFor(char letter, String arg) throws WrongCall {
        return switch (letter) {
            case 'r', 'R' -> Flag.RECURSIVE;
            case 'p' -> Flag.PRESERVE;
            case 'n' -> Flag.NO_CLOBBER;
            case 'v' -> Flag.VERBOSE;
            default -> throw new WrongCall("unknown option " + arg);
        };
    }

    boolean has(Flag flag) {
        return flags.contains(flag);
    }

    List<String> sources() {
        return operands.subList(0, operands.size() - 1);
    }

    String destination() {
        return operands.get(operands.size() - 1);
    }
}
