package kata.app.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import kata.app.grading.Report;
import kata.engine.io.Printable;
import kata.engine.io.Prose;
import kata.engine.sources.SourceFile;

/**
 * A graded file as a student's page shows it.
 *
 * @param cut whether only its start is shown
 */
record SourceListing(String path, List<ListedLine> lines, int notes, boolean cut) {
    private static final int MOST_LINES = 5000;
    private static final int LONGEST_LINE = 400;

    record ListedLine(int number, String text, List<LineNote> notes) {
        public boolean marked() {
            return !notes.isEmpty();
        }
    }

    public boolean open() {
        return notes > 0;
    }

    public String tally() {
        return notes == 0 ? "" : Prose.count(notes, "note");
    }

    /** All files share one limit, so that a page stays small enough to send. */
    static List<SourceListing> of(List<SourceFile> files, Report report) {
        List<SourceListing> listings = new ArrayList<>();
        int room = MOST_LINES;
        for (SourceFile file : files) {
            Map<Integer, List<LineNote>> notes = LineNote.on(file, report);
            List<String> text = file.text().lines().toList();
            List<ListedLine> lines = IntStream.rangeClosed(1, Math.min(room, text.size()))
                    .mapToObj(number -> new ListedLine(
                            number,
                            Printable.line(text.get(number - 1).replace("\t", "    "), LONGEST_LINE),
                            notes.getOrDefault(number, List.of())))
                    .toList();
            listings.add(new SourceListing(
                    file.shown(),
                    lines,
                    lines.stream().mapToInt(line -> line.notes().size()).sum(),
                    lines.size() < text.size()));
            room -= lines.size();
        }
        return listings;
    }
}
