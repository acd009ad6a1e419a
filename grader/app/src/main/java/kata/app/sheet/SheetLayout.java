package kata.app.sheet;

import java.util.List;

/** A kind of roster: where its students are, and where their grades go. */
public interface SheetLayout {
    /** The column that takes the grades. */
    record Target(int column, PointScale scale) {}

    List<RosterEntry> entries();

    /** Chooses or adds the column for the grades, and makes the rest of the draft fit to upload. */
    Target prepare(SheetCopy copy, String courseTitle);

    /** Whether a cell holds a decision of the instructor's that a grade must not replace. */
    default boolean protects(String cell) {
        return false;
    }
}
