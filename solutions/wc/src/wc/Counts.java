package wc;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;

/** A number for each column, starting at zero. */
final class Counts {
    private final Map<Column, Long> numbers = new EnumMap<>(Column.class);

    void add(Column column, long more) {
        numbers.put(column, get(column) + more);
    }

    void add(Counts other) {
        for (Column column : Column.values()) {
            add(column, other.get(column));
        }
    }

    String row(Set<Column> columns) {
        StringJoiner row = new StringJoiner(" ");
        for (Column column : columns) {
            row.add(String.format(Locale.ROOT, "%7d", get(column)));
        }
        return row.toString();
    }

    private long get(Column column) {
        return numbers.getOrDefault(column, 0L);
    }
}
