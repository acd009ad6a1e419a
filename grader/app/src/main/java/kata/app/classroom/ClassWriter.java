package kata.app.classroom;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import kata.app.classroom.gradebook.AdjustmentSheet;
import kata.app.classroom.gradebook.Grade;
import kata.app.classroom.gradebook.Gradebook;
import kata.app.classroom.gradebook.GradesCsv;
import kata.app.classroom.gradebook.Roster;
import kata.app.classroom.gradebook.Settlement;
import kata.app.classroom.overview.ClassPage;
import kata.app.files.Json;
import kata.app.grading.Report;
import kata.app.grading.Student;
import kata.app.lms.Feedback;
import kata.app.lms.LearningPlatform;
import kata.app.report.ReportFiles;
import kata.app.report.StudentExtras;
import kata.app.sheet.FilledSheet;
import kata.engine.io.Folders;
import kata.engine.io.KataException;
import kata.engine.io.Prose;
import kata.engine.sources.SourceFile;
import org.jspecify.annotations.Nullable;

/** Writes a class's results from its stored reports. It reads one at a time, so a class of any size fits. */
public final class ClassWriter {
    private static final String MAY_CHANGE =
            "The penalty may still rise: this counts on grace days that earlier assignments may have used.";

    private final ClassRecord record;
    private final ClassFolder folder;
    private final Optional<Roster> roster;
    private final AdjustmentSheet adjustments;
    private final Gradebook book;
    private final ClassPage page;
    private final List<Gradebook.Awarded> awards = new ArrayList<>();
    private final boolean whole;

    public ClassWriter(ClassRecord record, ClassFolder folder, Optional<Roster> roster, AdjustmentSheet adjustments) {
        this.record = record;
        this.folder = folder;
        this.roster = roster;
        this.adjustments = adjustments.knowing(record.term().known());
        List<Student> students =
                record.students().stream().map(ClassRecord.StudentRow::student).toList();
        folder.keepOnly(students);
        this.book = new Gradebook(
                record.policy(),
                students,
                roster,
                adjustments.rows().stream()
                        .filter(row -> record.term().name().isEmpty()
                                ? row.assignment().isEmpty()
                                : row.isFor(record.term().name(), record.heading()))
                        .toList());
        this.page = new ClassPage(record.term().name().isEmpty() ? record.title() : record.heading());
        this.whole = record.shard().count() == 1;
    }

    public ClassResults write(List<String> earlierRemarks) {
        Path root = folder.root();
        SimilarityFolders.remove(root);
        Stream.of(FeedbackZip.FILE, GradeLedger.FILE).map(root::resolve).forEach(Folders::discard);
        List<String> remarks = new ArrayList<>(earlierRemarks);
        if (record.term().name().isEmpty() && !record.term().first()) {
            remarks.add(
                    "course.toml has assignments, and none was chosen, so none of their due dates counts here. Add --assignment NAME.");
        }
        List<String> onFeedback = writeStudents();
        Optional<FilledSheet> sheet = Optional.empty();
        if (whole) {
            book.absent().stream().flatMap(row -> book.award(row).stream()).forEach(award -> keep(award, null));
            sheet = roster.map(blank -> blank.fill(awards, record.heading()));
            Stream.of(
                            book.remarks(),
                            adjustments.remarks(),
                            onGraceDays(),
                            book.remarksOnRoster(),
                            sheet.map(FilledSheet::remarks).orElse(List.of()),
                            onFeedback)
                    .forEach(remarks::addAll);
            Folders.write(root.resolve(GradeLedger.FILE), Json.write(GradeLedger.of(record, roster, awards, book)));
        } else {
            remarks.add("This is shard " + record.shard()
                    + ". Join the shards with kata merge, and give the roster and the adjustments to that.");
        }
        remarks.addAll(SheetFiles.replace(root, sheet));
        List<Grade> grades = awards.stream().map(Gradebook.Awarded::grade).toList();
        Folders.write(root.resolve("grades.csv"), GradesCsv.render(record.labs(), grades));
        Folders.write(root.resolve("index.html"), page.render(remarks));
        Folders.write(root.resolve(ClassFolder.RECORD), Json.write(record));
        return new ClassResults(
                grades,
                remarks,
                Stream.of(
                                Stream.of("index.html", "grades.csv"),
                                sheet.map(FilledSheet::fileName).stream(),
                                Stream.of(FeedbackZip.FILE, SimilarityFolders.FOLDER)
                                        .filter(any -> whole))
                        .flatMap(names -> names)
                        .map(root::resolve)
                        .toList());
    }

    /** Returns remarks on the feedback. A shard gets none, and no folders for comparing. */
    private List<String> writeStudents() {
        if (!whole) {
            record.students().forEach(this::writeStudent);
            return List.of();
        }
        SimilarityFolders similarity = new SimilarityFolders(folder.root(), record.skeleton());
        boolean fromPlatform = LearningPlatform.ALL.stream()
                .anyMatch(platform -> !platform.feedbackAdvice(true).isEmpty()
                        && record.students().stream()
                                .anyMatch(row -> row.platform().equals(platform.name())));
        try (FeedbackZip zip = new FeedbackZip(folder.root(), fromPlatform)) {
            for (ClassRecord.StudentRow row : record.students()) {
                List<Feedback> all = writeStudent(row);
                all.stream()
                        .limit(1)
                        .forEach(first ->
                                similarity.add(row.student(), first.extras().sources()));
                for (Feedback feedback : all) {
                    zip.add(row.platform(), feedback);
                }
            }
            similarity.finish();
            return zip.finish(roster);
        } catch (IOException e) {
            throw KataException.cannot("write", folder.root().resolve(FeedbackZip.FILE), e);
        }
    }

    /** Returns what goes back: nothing where the grader failed, and more than one where members of a team differ. */
    private List<Feedback> writeStudent(ClassRecord.StudentRow row) {
        Student student = row.student();
        Report report = row.graderError().isEmpty() ? ClassFolder.reportIn(folder.root(), student) : null;
        List<SourceFile> sources =
                report == null ? List.of() : StudentExtras.graded(report, folder.storedSources(student));
        List<Feedback> all = new ArrayList<>();
        for (Gradebook.Awarded award : book.award(student, report, row.graderError())) {
            boolean own = award.grade().student().id().equals(student.id());
            keep(award, own ? report : null);
            Settlement settled = award.grade().settlement();
            if (report != null && settled != null) {
                StudentExtras extras = new StudentExtras(sources, account(report, settled), settled.comments());
                String html = ReportFiles.page(report, extras);
                if (own) {
                    folder.rewritePages(student, html, ReportFiles.markdown(report, extras));
                }
                if (!award.forMembers() || !award.rows().isEmpty()) {
                    all.add(new Feedback(
                            award.grade().student(),
                            row.uploads(),
                            award.forMembers() ? award.rows() : List.of(),
                            roster.isPresent() && award.rows().isEmpty(),
                            report,
                            extras,
                            html));
                }
            }
        }
        return all;
    }

    private void keep(Gradebook.Awarded award, @Nullable Report report) {
        Grade grade = mayChange(award.grade().settlement()) ? award.grade().noted(MAY_CHANGE) : award.grade();
        awards.add(new Gradebook.Awarded(grade, award.work(), award.rows(), award.forMembers()));
        page.add(grade, report);
    }

    private boolean mayChange(@Nullable Settlement settled) {
        return settled != null && settled.graceUsed() > 0 && !record.term().first();
    }

    private List<String> onGraceDays() {
        long open = awards.stream()
                .filter(award -> mayChange(award.grade().settlement()))
                .count();
        return open == 0
                ? List.of()
                : List.of("The penalty may still rise for " + Prose.count(open, "row")
                        + ", whose notes say so. kata term spends the grace days in the order of the due dates.");
    }

    private List<String> account(Report report, Settlement settled) {
        List<String> account = new ArrayList<>();
        account.add("Raw score: " + Prose.points(report.score()) + " of " + report.max() + ", which counts as "
                + Prose.points(100 * Objects.requireNonNullElse(settled.earned(), 0.0)) + "%.");
        if (settled.daysOver() > 0) {
            account.add("Handed in " + Prose.count(settled.daysOver(), "day") + " late.");
        }
        account.addAll(settled.changes());
        if (mayChange(settled)) {
            account.add(MAY_CHANGE);
        }
        account.add(
                settled.isExcused()
                        ? "This assignment does not count."
                        : "Grade: " + Prose.points(settled.percent()) + "%.");
        return account;
    }
}
