package kata.app.lms;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import kata.app.grading.Report;
import kata.app.grading.Student;
import kata.app.report.ReportFiles;
import kata.app.report.StudentExtras;
import kata.app.sheet.RosterEntry;

/**
 * What goes back to one student, or to a team.
 *
 * @param uploads what the download calls the pieces of their work that count
 * @param members the roster's rows of a team's members; empty for one person's work
 * @param unmatched whether there is a roster, and it does not say whose work this is
 * @param page their report, as HTML
 */
public record Feedback(
        Student student,
        List<String> uploads,
        List<RosterEntry> members,
        boolean unmatched,
        Report report,
        StudentExtras extras,
        String page) {
    /** A folder for each student, for a system that takes no feedback in bulk. */
    public Map<String, byte[]> inFolder(String folder) {
        return Map.of(folder + "/" + ReportFiles.HTML, page.getBytes(UTF_8));
    }
}
