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
import kata.engine.io.Folders;
import kata.engine.io.Printable;
import kata.engine.show.Prose;

/**
 * Writes what is said about the class as a whole. It reads one report at a time, so a class of any size fits.
 *
 * @param files the files that an instructor opens or uploads
 */
public record ClassResults(List<Grade> grades, List<String> remarks, List<Path> files) {
    public static ClassResults write(
            ClassRecord record, ClassFolder folder, Optional<Roster> roster, List<String> earlierRemarks) {
        List<Student> students =
                record.students().stream().map(ClassRecord.StudentRow::student).toList();
        Optional<RosterMatch> matching = roster.map(sheet -> sheet.match(students));
        Function<Student, List<String>> aliases =
                student -> matching.map(found -> found.aliasesOf(student)).orElse(List.of());
        GradeCalculator calculator = new GradeCalculator(record.policy());
        ClassPage page = new ClassPage(record.title());
        List<Grade> grades = new ArrayList<>();
        for (ClassRecord.StudentRow row : record.students()) {
            Report report = row.graderError().isEmpty() ? folder.reportOf(row.student()) : null;
            Grade grade = report == null
                    ? GradeCalculator.failed(row.student(), row.graderError())
                    : calculator.grade(row.student(), report, aliases.apply(row.student()));
            grades.add(grade);
            page.add(grade, report);
        }
        List<String> remarks = new ArrayList<>(earlierRemarks);
        Path index = folder.root().resolve("index.html");
        Path csv = folder.root().resolve("grades.csv");
        List<Path> files = new ArrayList<>(List.of(index, csv));
        if (record.shard().count() > 1) {
            remarks.add("This is shard " + record.shard()
                    + ". Join the shards with kata merge, and give the roster to that.");
        } else {
            remarks.addAll(calculator.remarks(students, aliases));

            roster.map(sheet -> sheet.fill(matching.orElseThrow(), grades, record.title()))
                    .ifPresent(sheet -> {
                        Path file = folder.root().resolve(sheet.fileName());
                        Folders.write(file, sheet.content());
                        files.add(file);
                        remarks.addAll(sheet.remarks());
                    });
        }
        Folders.write(csv, GradesCsv.render(record.labs(), grades));
        Folders.write(index, page.render(remarks));
        Folders.write(folder.root().resolve(ClassFolder.RECORD), Json.write(record));
        return new ClassResults(grades, remarks, files);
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
