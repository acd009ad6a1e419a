package kata.app.term;

import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import kata.app.classroom.GradeLedger;
import kata.app.classroom.SheetFiles;
import kata.app.classroom.gradebook.AdjustmentSheet;
import kata.app.classroom.gradebook.Roster;
import kata.app.report.ReportFiles;
import kata.app.sheet.FilledSheet;
import kata.app.sheet.NameForms;
import kata.engine.io.Folders;
import kata.engine.io.KataException;
import kata.engine.io.Printable;
import kata.engine.io.Prose;

/** Several assignments' results as one. Nothing is written unless all of them can be read. */
public final class Term {
    private final List<TermPart> parts;
    private final Optional<Roster> roster;
    private final List<TermRow> rows;
    private final List<String> remarks = new ArrayList<>();

    /** @param adjustments if given, in place of those that each assignment was last run with */
    public Term(List<Path> folders, Optional<Roster> roster, Optional<AdjustmentSheet> adjustments) {
        this.parts = TermPart.read(folders);
        this.roster = roster;
        PeopleJoin join = new PeopleJoin(parts, roster);
        List<Person> people = join.people();
        if (join.joinedByNameAlone() > 0) {
            remarks.add("Joined by name alone, as no id lasts over their assignments: "
                    + Prose.count(join.joinedByNameAlone(), "student")
                    + ". Grade each assignment with a --roster that has e-mail addresses to be certain.");
        }
        if (roster.isPresent()) {
            people.stream()
                    .filter(person -> person.rosterIndex < 0)
                    .forEach(person -> person.doubts.add("Not on the roster, so the sheet lacks these grades."));
        }
        Optional<TermAdjustments> given = adjustments.map(sheet -> new TermAdjustments(sheet, parts, people));
        given.ifPresent(sheet -> remarks.addAll(sheet.remarks()));
        int graceDays = graceDays();
        List<List<String>> entered = roster.stream()
                .flatMap(sheet -> parts.stream().map(part -> sheet.cellsUnder(part.title())))
                .toList();
        this.rows = people.stream()
                .map(person -> TermRow.of(
                        person,
                        parts,
                        graceDays,
                        place -> given.map(sheet -> sheet.of(person, place))
                                .orElseGet(() -> Optional.ofNullable(person.lines.get(place))
                                        .map(GradeLedger.LedgerLine::adjustments)
                                        .orElse(List.of()))))
                .map(row -> row.person().rosterIndex < 0
                        ? row
                        : row.comparedWith(
                                entered.stream()
                                        .map(cells -> cells.get(row.person().rosterIndex))
                                        .toList(),
                                roster.orElseThrow().layout()))
                .sorted(Comparator.comparing(
                                (TermRow row) -> NameForms.squeezed(row.person().name()))
                        .thenComparing(row -> row.person().id()))
                .toList();
    }

    private int graceDays() {
        List<Integer> budgets = parts.stream()
                .map(part -> part.ledger().policy().graceDays())
                .distinct()
                .toList();
        int most = Collections.max(budgets);
        if (budgets.size() > 1) {
            remarks.add("The assignments were graded with different numbers of grace days, so the largest counts: "
                    + most + ". Run kata class again for the others to settle it.");
        }
        return most;
    }

    /** Whether every grade is there. */
    public boolean complete() {
        return rows.stream().noneMatch(TermRow::isUngraded);
    }

    /** Returns what to tell the instructor. */
    public String write(Path out) {
        if (Files.exists(out.resolve("class.json")) || Files.exists(out.resolve(".kata-class"))) {
            throw new KataException(out
                    + " holds the results of one assignment, which the term's would replace. Choose another --out.");
        }
        ReportFiles.prepare(out);
        Optional<FilledSheet> sheet = roster.map(blank -> TermSheets.filled(blank, parts, rows));
        sheet.ifPresent(filled -> remarks.addAll(filled.remarks()));
        remarks.addAll(SheetFiles.replace(out, sheet));
        Folders.write(out.resolve("grades.csv"), TermSheets.gradesCsv(parts, rows));
        Folders.write(out.resolve("index.html"), TermPage.render(parts, rows, remarks, out));
        long doubted = rows.stream().filter(row -> !row.review().isEmpty()).count();
        return Stream.of(
                        Stream.of(
                                Prose.count(rows.size(), "student") + " in " + Prose.count(parts.size(), "assignment")
                                        + "; "
                                        + rows.stream()
                                                .filter(row -> !row.behind().isEmpty())
                                                .count() + " falling behind.",
                                doubted == 0
                                        ? "No row needs review."
                                        : Prose.count(doubted, "row")
                                                + " to review: see the top of index.html, or the last column of grades.csv."),
                        remarks.stream().map(remark -> "- " + Printable.line(remark, 2000)),
                        Stream.concat(Stream.of("index.html", "grades.csv"), sheet.map(FilledSheet::fileName).stream())
                                .map(name -> "Wrote " + out.resolve(name)))
                .flatMap(lines -> lines)
                .collect(joining("\n"));
    }
}
