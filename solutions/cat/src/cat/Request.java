package cat;

import java.util.ArrayList;
import java.util.List;

/** What the command line asks for. */
record Request(Numbering numbering, List<String> operands) {
    /** Throws IllegalArgumentException for a wrong call. */
    static Request parse(String[] args) {
        Numbering numbering = Numbering.NONE;
        List<String> operands = new ArrayList<>();
        for (String arg : args) {
            if (arg.equals("-b")) {
                numbering = Numbering.NON_EMPTY;
            } else if (arg.equals("-n")) {
                numbering = numbering == Numbering.NONE ? Numbering.ALL : numbering;
            } else if (arg.startsWith("-") && !arg.equals("-")) {
                throw new IllegalArgumentException("unknown option " + arg);
            } else {
                operands.add(arg);
            }
        }
        return new Request(numbering, operands.isEmpty() ? List.of("-") : operands);
    }
}
