package kata.app.classroom.overview;

import java.nio.file.Path;
import java.util.List;
import kata.app.classroom.gradebook.Grade;
import kata.app.report.HtmlPage;
import kata.app.report.ReportFiles;
import kata.engine.io.Printable;
import kata.engine.io.Prose;
import org.jspecify.annotations.Nullable;

/**
 * One student, as the table and the heat map show them.
 *
 * @param id empty where it only repeats the name
 * @param link empty where there is no report
 * @param keys what else the search finds this student by
 * @param groups the choices of the filter that include this student
 */
record OverviewRow(
        String name,
        String id,
        String link,
        String keys,
        String groups,
        List<Figure> labs,
        Figure raw,
        Figure late,
        Figure grade,
        String note,
        String review,
        List<HeatMap.Cell> cells) {
    private static final int LONGEST_NAME = 120;
    private static final int LONGEST_NOTE = 600;
    private static final Figure NONE = new Figure("", "–", "");

    /** @param value what it sorts by; empty sorts last */
    record Figure(String value, String text, String aside) {
        static Figure of(@Nullable Double number, String unit, String aside) {
            return number == null ? NONE : new Figure(Prose.points(number), Prose.points(number) + unit, aside);
        }
    }

    static OverviewRow of(Grade grade, boolean reported, List<String> labs, List<HeatMap.Cell> cells) {
        String id = grade.student().id();
        String name = grade.student().name().isBlank() ? id : grade.student().name();
        Grade.Marks marks = grade.marks();
        return new OverviewRow(
                Printable.line(name, LONGEST_NAME),
                id.equals(name) ? "" : Printable.line(id),
                reported ? HtmlPage.link(Path.of("students", id, ReportFiles.HTML)) : "",
                Printable.line(String.join(" ", grade.student().keys())),
                groups(grade),
                labs.stream()
                        .map(lab ->
                                marks == null ? NONE : Figure.of(marks.labs().get(lab), "", ""))
                        .toList(),
                marks == null || marks.labs().isEmpty() ? NONE : Figure.of(marks.score(), "", "of " + marks.max()),
                late(grade),
                marks == null || grade.isExcused()
                        ? new Figure("", marks == null ? "not graded" : "excused", "")
                        : Figure.of(marks.percent(), "%", ""),
                Printable.line(grade.note().replace('\n', ' '), LONGEST_NOTE),
                Printable.line(grade.review(), LONGEST_NOTE),
                cells);
    }

    static boolean isLate(Grade grade) {
        Grade.Marks marks = grade.marks();
        return (marks != null && marks.daysLate() > 0) || grade.student().markedLate();
    }

    private static Figure late(Grade grade) {
        Grade.Marks marks = grade.marks();
        String cost = marks != null && marks.penalty() > 0 ? "−" + Prose.points(marks.penalty()) + "%" : "";
        if (marks != null && marks.daysLate() > 0) {
            return new Figure(Long.toString(marks.daysLate()), Prose.count(marks.daysLate(), "day"), cost);
        }
        // Late by an unknown time sorts between on time and one day.
        return isLate(grade) ? new Figure("0.5", "marked late", cost) : new Figure("0", "–", cost);
    }

    private static String groups(Grade grade) {
        Grade.Marks marks = grade.marks();
        return "all"
                + (marks == null ? " ungraded" : grade.percent().orElse(100) < 50 ? " low" : "")
                + (isLate(grade) ? " late" : "")
                + (grade.review().isEmpty() ? "" : " review") + (grade.note().isEmpty() ? "" : " noted");
    }
}
