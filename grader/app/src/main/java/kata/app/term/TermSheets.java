package kata.app.term;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import kata.app.classroom.gradebook.Grade;
import kata.app.classroom.gradebook.Gradebook;
import kata.app.classroom.gradebook.Roster;
import kata.app.classroom.gradebook.Settlement;
import kata.app.grading.Student;
import kata.app.sheet.Csv;
import kata.app.sheet.FilledSheet;
import kata.app.sheet.RosterEntry;
import org.jspecify.annotations.Nullable;

/** A term as spreadsheets: grades.csv, and the instructor's own gradebook. */
final class TermSheets {
    private TermSheets() {}

    static String gradesCsv(List<TermPart> parts, List<TermRow> rows) {
        List<List<String>> lines = new ArrayList<>();
        lines.add(joined(
                List.of("id", "name"),
                parts.stream().map(part -> Csv.text(part.name())).toList(),
                List.of("total", "grace_days_left", "missing", "excused", "behind", "note", "review")));
        for (TermRow row : rows) {
            lines.add(joined(
                    texts(row.person().id(), row.person().name()),
                    row.results().stream().map(TermRow.PartResult::cell).toList(),
                    texts(
                            row.totalCell(),
                            Long.toString(row.graceLeft()),
                            row.namesOf(TermRow.PartResult::isMissing),
                            row.namesOf(result -> !result.counts()),
                            row.behind(),
                            row.note(),
                            row.review())));
        }
        return Csv.write(lines, ',', "\n");
    }

    private static List<String> texts(String... cells) {
        return Stream.of(cells).map(Csv::text).toList();
    }

    private static List<String> joined(List<String> first, List<String> second, List<String> third) {
        return Stream.of(first, second, third).flatMap(List::stream).toList();
    }

    /** A column for each assignment where the sheet takes several, and the total where its system works out none. */
    static FilledSheet filled(Roster blank, List<TermPart> parts, List<TermRow> rows) {
        Map<String, Function<TermRow, Optional<Grade>>> columns = new LinkedHashMap<>();
        for (int index = 0; index < parts.size() && blank.layout().takesManyGrades(); index++) {
            int place = index;
            String title = parts.get(place).title();
            // The cell of missing work may hold a grade that was entered by hand.
            columns.put(
                    columns.containsKey(title) ? parts.get(place).name() : title,
                    row -> Optional.of(row.results().get(place))
                            .filter(result -> !result.isMissing())
                            .map(result -> gradeOf(
                                    row,
                                    result.isUngraded()
                                            ? OptionalDouble.empty()
                                            : OptionalDouble.of(result.settled().percent()),
                                    result.settled())));
        }
        if (!blank.layout().hasOwnTotal()) {
            columns.put(
                    "Term total",
                    row -> Optional.of(
                            gradeOf(row, row.hasDoubtfulGap() ? OptionalDouble.empty() : row.total(), null)));
        }
        Set<String> remarks = new LinkedHashSet<>(List.of(
                blank.layout().takesManyGrades()
                        ? "In the sheet, the cells of missing work stay as they were."
                        : "This sheet has room for one grade, so it gets the term's total."));
        Roster roster = blank;
        FilledSheet filled = null;
        for (Map.Entry<String, Function<TermRow, Optional<Grade>>> column : columns.entrySet()) {
            List<RosterEntry> entries = roster.entries();
            filled = roster.fillOneOfMany(
                    rows.stream()
                            .filter(row -> row.person().rosterIndex >= 0)
                            .flatMap(row -> column
                                    .getValue()
                                    .apply(row)
                                    .map(grade -> new Gradebook.Awarded(
                                            grade, null, List.of(entries.get(row.person().rosterIndex)), false))
                                    .stream())
                            .toList(),
                    column.getKey());
            remarks.addAll(filled.remarks());
            roster = roster.reopen(filled);
        }
        return new FilledSheet(requireNonNull(filled).fileName(), filled.content(), List.copyOf(remarks));
    }

    private static Grade gradeOf(TermRow row, OptionalDouble percent, @Nullable Settlement settled) {
        return new Grade(
                new Student(row.person().id(), row.person().name(), List.of(), null, false),
                percent.isPresent() ? new Grade.Marks(Map.of(), 0, 0, 0, 0, percent.getAsDouble()) : null,
                "",
                "",
                settled);
    }
}
