package kata.app.sheet;

import java.util.Arrays;
import java.util.List;

/**
 * A student on the roster, who has a name, an id or both.
 *
 * @param ids numbers, logins and e-mail addresses
 * @param team the group that hands in for this student; empty if there is none
 * @param submitted when the work came, as the sheet spells it; empty if it does not say
 */
public record RosterEntry(SheetRow row, String name, List<String> ids, String team, String submitted) {
    public RosterEntry(SheetRow row, String name, List<String> ids) {
        this(row, name, ids, "", "");
    }

    /** Reads rows by their headings, and leaves out those that are about nobody. */
    public static List<RosterEntry> of(SheetRow header, List<SheetRow> rows) {
        int[] ids = Heading.ID.columnsIn(header);
        int[] full = Heading.NAME.columnsIn(header);
        int[] first = Heading.FIRST_NAME.columnsIn(header);
        int[] last = Heading.LAST_NAME.columnsIn(header);
        return rows.stream()
                .map(row -> new RosterEntry(row, name(any(row, full), any(row, first), any(row, last)), ids(row, ids)))
                .filter(entry -> !entry.name().isEmpty() || !entry.ids().isEmpty())
                .toList();
    }

    public static List<String> ids(SheetRow row, int[] columns) {
        return Arrays.stream(columns)
                .mapToObj(column -> NameForms.restored(row.at(column)))
                .filter(id -> id.codePoints().anyMatch(Character::isLetterOrDigit))
                .distinct()
                .toList();
    }

    private static String name(String full, String first, String last) {
        if (full.isEmpty() || (!first.isEmpty() && !last.isEmpty())) {
            return (first + " " + last).strip();
        }
        // Beside one half of a name, "Name" may head the other half.
        boolean whole = Arrays.asList(full.split("[ ,]+")).containsAll(List.of((first + last).split(" ")));
        return whole ? full : (first + " " + full + " " + last).strip();
    }

    private static String any(SheetRow row, int[] columns) {
        return Arrays.stream(columns)
                .mapToObj(row::at)
                .filter(cell -> !cell.isEmpty())
                .findFirst()
                .orElse("");
    }
}
