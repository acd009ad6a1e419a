package cat;

import java.util.ArrayList;
import java.util.List;

/** What the command line asks for. */
record Request(boolean numbered, List<String> operands) {
    static Request parse(String[] args) {
        boolean all = false;
        List<String> operands = new ArrayList<>();
        for (String arg : args) {
            if (arg.equals("-n")) {
                all = true;
            } else {
                operands.add(arg);
            }
        }
        if (operands.isEmpty()) {
            operands.add("-");
        }
        return new Request(all, operands);
    }
}
