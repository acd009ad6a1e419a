package kata.app.sheet;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * A roster split into cells.
 *
 * @param above the rows over the header, such as a title
 * @param rows the rows under the header that are not blank
 */
public record Table(SavedSheet saved, char separator, List<SheetRow> above, SheetRow header, List<SheetRow> rows) {
    public int width() {
        return header.cells().size();
    }

    /** The first row with text beyond the last heading, whose cells have probably slipped. */
    Optional<SheetRow> overlong() {
        return rows.stream().filter(row -> !row.blankFrom(width())).findFirst();
    }

    public Table only(Predicate<SheetRow> wanted) {
        return new Table(
                saved, separator, above, header, rows.stream().filter(wanted).toList());
    }

    /** A heading for a new column that no column has yet. */
    public String unused(String heading) {
        String unused = heading;
        for (int copy = 2; header.find(unused) >= 0; copy++) {
            unused = heading + " " + copy;
        }
        return unused;
    }
}
