package kata.app.gradebook;

import java.util.List;

/** A kind of roster: where its students are, and where their grades go. */
sealed interface Layout permits CanvasLayout, MoodleLayout, PlainLayout {
    /** The column that takes the grades. */
    record Target(int column, Scale scale) {}

    static Layout of(Table table) {
        return MoodleLayout.of(table).or(() -> CanvasLayout.of(table)).orElseGet(() -> new PlainLayout(table));
    }

    String fileName();

    List<Entry> entries();

    /** Chooses or adds the column for the grades, and makes the rest of the draft fit to upload. */
    Target prepare(Draft draft, String courseTitle);

    /** Whether a cell holds a decision of the instructor's that a grade must not replace. */
    default boolean protects(String cell) {
        return false;
    }
}
