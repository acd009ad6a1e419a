package kata.app.classroom;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import kata.app.classroom.gradebook.Grade;
import kata.app.classroom.gradebook.GradeCalculator;
import kata.app.classroom.gradebook.GradesCsv;
import kata.app.classroom.gradebook.Roster;
import kata.app.classroom.gradebook.RosterMatch;
import kata.app.classroom.overview.ClassPage;
import kata.app.files.Json;
import kata.app.grading.Report;
import kata.app.grading.Student;
import kata.app.sheet.FilledSheet;
import kata.engine.io.Folders;
import kata.engine.io.Printable;
import kata.engine.io.Prose;

/**
 * Writes what is said about the class as a whole. It reads one report at a time, so a class of any size fits.
 *
 * @param files the files that an instructor opens or uploads
 */
public record ClassResults(List<Grade> grades, List<String> remarks, List<Path> files) {

    public static ClassResults write(
            ClassRecord record, ClassFolder folder, Optional<Roster> roster, List<String> earlierRemarks) {
        List<Student> listed =
                record.students().stream().map(ClassRecord.StudentRow::student).toList();
        folder.keepOnly(listed);
        Optional<RosterMatch> matching = roster.map(sheet -> sheet.match(listed));
        Function<Student, List<String>> aliases =
                student -> matching.map(found -> found.aliasesOf(student)).orElse(List.of());
        GradeCalculator calculator = new GradeCalculator(record.policy());
        ClassPage page = new ClassPage(record.title());
        List<Grade> grades = new ArrayList<>();
        for (ClassRecord.StudentRow row : record.students()) {
            Student student =
                    matching.map(found -> found.completed(row.student())).orElse(row.student());
            Report report = row.graderError().isEmpty() ? folder.reportOf(student) : null;
            Grade alone = report == null
                    ? GradeCalculator.failed(student, row.graderError())
                    : calculator.grade(student, report, aliases.apply(student));
            Grade grade = matching.map(found -> found.annotated(alone)).orElse(alone);
            grades.add(grade);
            page.add(grade, report);
        }
        List<String> remarks = new ArrayList<>(earlierRemarks);
        boolean whole = record.shard().count() == 1;
        remarks.addAll(
                whole
                        ? calculator.remarks(grades.stream().map(Grade::student).toList(), aliases)
                        : List.of("This is shard " + record.shard()
                                + ". Join the shards with kata merge, and give the roster to that."));
        Optional<FilledSheet> sheet = roster.filter(any -> whole)
                .map(blank -> blank.fill(
                        matching.orElseThrow(),
                        grades,
                        record.assignment().isEmpty() ? record.title() : record.assignment()));
        sheet.ifPresent(filled -> remarks.addAll(filled.remarks()));
        remarks.addAll(SheetFiles.replace(folder.root(), sheet));
        Path index = folder.root().resolve("index.html");
        Path csv = folder.root().resolve("grades.csv");
        Folders.write(csv, GradesCsv.render(record.labs(), grades));
        Folders.write(index, page.render(remarks));
        Folders.write(folder.root().resolve(ClassFolder.RECORD), Json.write(record));
        return new ClassResults(
                grades,
                remarks,
                Stream.concat(
                                Stream.of(index, csv),
                                sheet.map(filled -> folder.root().resolve(filled.fileName())).stream())
                        .toList());
    }

    public boolean complete() {
        return grades.stream().allMatch(grade -> grade.marks() != null);
    }

    /** For the terminal. */
    public String summary() {
        double[] percents = grades.stream()
                .flatMap(grade -> Stream.ofNullable(grade.marks()))
                .mapToDouble(Grade.Marks::percent)
                .sorted()
                .toArray();
        List<String> lines = new ArrayList<>();
        lines.add(Prose.count(grades.size(), "student")
                + (percents.length == 0
                        ? "."
                        : ": lowest " + Prose.points(percents[0]) + "%, median "
                                + Prose.points(Grade.median(percents))
                                + "%, highest " + Prose.points(percents[percents.length - 1]) + "%."));
        long doubted =
                grades.stream().filter(grade -> !grade.review().isEmpty()).count();
        lines.add(
                doubted == 0
                        ? "No row needs review."
                        : Prose.count(doubted, "row")
                                + " to review: see the top of index.html, or the last column of grades.csv.");
        long noted = grades.stream().filter(grade -> !grade.note().isEmpty()).count();
        if (noted > 0) {
            lines.add("Read the note on " + Prose.count(noted, "row") + " of grades.csv.");
        }
        grades.stream()
                .filter(grade -> grade.marks() == null)
                .limit(10)
                .forEach(
                        grade -> lines.add("- " + Printable.line(grade.student().id() + ": " + grade.note())));
        remarks.forEach(remark -> lines.add("- " + Printable.line(remark, 2000)));
        files.forEach(file -> lines.add("Wrote " + file));
        return String.join("\n", lines);
    }
}
