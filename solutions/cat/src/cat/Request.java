package cat;

import java.util.ArrayList;
import java.util.List;

/** What the command line asks for. */
record Request(Numbering numbering, List<String> operands) {
    static Request parse(String[] args) {
        boolean all = false;
        boolean nonEmpty = false;
        List<String> operands = new ArrayList<>();
        for (String arg : args) {
            if (arg.equals("-n")) {
                all = true;
            } else if (arg.equals("-b")) {
                nonEmpty = true;
            } else if (arg.startsWith("-") && !arg.equals("-")) {
                System.err.println("cat: unknown option " + arg);
                System.exit(2);
            } else {
                operands.add(arg);
            }
        }
        if (operands.isEmpty()) {
            operands.add("-");
        }
        // -b wins over -n, in whichever order they came.
        if (nonEmpty) {
            return new Request(Numbering.NON_EMPTY, operands);
        }
        return new Request(all ? Numbering.ALL : Numbering.NONE, operands);
    }
}
