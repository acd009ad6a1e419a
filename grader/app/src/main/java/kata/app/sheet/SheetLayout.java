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

    /** What excuses a student in an upload; empty if nothing does. */
    default String excusal() {
        return "";
    }

    /** Puts a summary into the row's comment, if the sheet has a column for that. */
    default void comment(SheetCopy copy, SheetRow row, String summary) {}

    /** Those of a row's ids that name the same person in every assignment. */
    default List<String> lastingIds(RosterEntry entry) {
        return entry.ids();
    }

    /** Whether the system drops a grade above full marks without a word. */
    default boolean skipsGradesOverFull() {
        return false;
    }

    /** Whether it can take a column for each assignment. */
    default boolean takesManyGrades() {
        return true;
    }

    /** Whether the system works out a total by itself. */
    default boolean hasOwnTotal() {
        return true;
    }
}
