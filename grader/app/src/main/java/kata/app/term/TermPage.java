package kata.app.term;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import kata.app.classroom.gradebook.Grade;
import kata.app.report.HtmlPage;
import kata.app.report.ReportFiles;
import kata.engine.io.Printable;
import kata.engine.io.Prose;

/** The term's index.html. The records are what term.mustache reads. */
final class TermPage {
    private static final HtmlPage PAGE = HtmlPage.scripted("term/term", "classroom/overview/class");

    record TermView(
            String course,
            List<String> remarks,
            int students,
            String median,
            List<PartView> parts,
            List<PersonView> rows) {
        public List<PersonView> toReview() {
            return rows.stream().filter(row -> !row.review().isEmpty()).toList();
        }

        public int reviewCount() {
            return toReview().size();
        }

        public boolean hasReview() {
            return reviewCount() > 0;
        }

        public long behindCount() {
            return rows.stream().filter(row -> !row.behind().isEmpty()).count();
        }
    }

    record PartView(String name, String title, String link, String weight, String median, long missing) {}

    record PersonView(
            String name,
            String id,
            String groups,
            GradeCell total,
            List<GradeCell> cells,
            long graceLeft,
            String behind,
            String note,
            String review) {}

    /** @param value what it sorts by; empty sorts last */
    record GradeCell(String value, String text, String link, boolean low) {}

    private TermPage() {}

    static String render(List<TermPart> parts, List<TermRow> rows, List<String> remarks, Path out) {
        String course = Printable.line(parts.get(0).ledger().course());
        double weights =
                parts.stream().mapToDouble(part -> part.ledger().weight()).sum();
        List<PartView> views = IntStream.range(0, parts.size())
                .mapToObj(place -> {
                    TermPart part = parts.get(place);
                    List<TermRow.PartResult> results =
                            rows.stream().map(row -> row.results().get(place)).toList();
                    return new PartView(
                            part.name(),
                            Printable.line(part.title()),
                            link(out, part.folder().resolve("index.html")),
                            Math.round(100 * part.ledger().weight() / Math.max(weights, 1e-9)) + "%",
                            median(results.stream()
                                    .filter(result -> result.counts() && !result.isMissing() && !result.isUngraded())
                                    .mapToDouble(result -> result.settled().percent())),
                            results.stream()
                                    .filter(TermRow.PartResult::isMissing)
                                    .count());
                })
                .toList();
        return PAGE.render(
                course + ": term report",
                new TermView(
                        course,
                        remarks.stream().map(Printable::line).toList(),
                        rows.size(),
                        median(rows.stream().flatMapToDouble(row -> row.total().stream())),
                        views,
                        rows.stream().map(row -> view(row, out)).toList()));
    }

    private static PersonView view(TermRow row, Path out) {
        Person person = row.person();
        String groups = "all" + (row.review().isEmpty() ? "" : " review")
                + (row.behind().isEmpty() ? "" : " behind")
                + (row.results().stream().anyMatch(TermRow.PartResult::isMissing) ? " missing" : "")
                + (row.results().stream().allMatch(TermRow.PartResult::counts) ? "" : " excused");
        return new PersonView(
                Printable.line(person.name(), 120),
                person.id().equals(person.name()) ? "" : Printable.line(person.id(), 120),
                groups,
                cell(row.totalCell(), ""),
                row.results().stream()
                        .map(result -> result.isMissing()
                                ? new GradeCell("-1", "missing", "", true)
                                : cell(
                                        result.cell(),
                                        result.settled().earned() == null
                                                ? ""
                                                : link(
                                                        out,
                                                        result.part()
                                                                .folder()
                                                                .resolve("students")
                                                                .resolve(result.work())
                                                                .resolve(ReportFiles.HTML))))
                        .toList(),
                row.graceLeft(),
                row.behind(),
                Printable.line(row.note(), 600),
                Printable.line(row.review(), 600));
    }

    private static GradeCell cell(String grade, String link) {
        return grade.isEmpty() || grade.equals("EX")
                ? new GradeCell("", grade.isEmpty() ? "not graded" : "excused", link, false)
                : new GradeCell(grade, grade + "%", link, Double.parseDouble(grade) < TermRow.BEHIND_BELOW);
    }

    /** Empty where no relative path leads there, as to another drive. */
    private static String link(Path out, Path file) {
        Path from = out.toAbsolutePath().normalize();
        Path to = file.toAbsolutePath().normalize();
        return Objects.equals(from.getRoot(), to.getRoot()) ? HtmlPage.link(from.relativize(to)) : "";
    }

    private static String median(DoubleStream percents) {
        double[] sorted = percents.sorted().toArray();
        return sorted.length == 0 ? "\u2013" : Prose.points(Grade.median(sorted)) + "%";
    }
}
