package wc;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** What the command line asks for. */
record Request(Set<Column> columns, List<String> operands) {
    /** Throws IllegalArgumentException for a wrong call. */
    static Request parse(String[] args) {
        Set<Column> columns = EnumSet.noneOf(Column.class);
        List<String> operands = new ArrayList<>();
        for (String arg : args) {
            if (arg.startsWith("-") && !arg.equals("-")) {
                for (int i = 1; i < arg.length(); i++) {
                    columns.add(Column.ofOption(arg.charAt(i)));
                }
            } else {
                operands.add(arg);
            }
        }
        if (columns.isEmpty()) {
            columns = EnumSet.of(Column.LINES, Column.WORDS, Column.BYTES);
        }
        return new Request(columns, operands);
    }
}
