package kata.app.classroom.gradebook;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kata.app.grading.Student;
import kata.app.lms.LearningPlatform;
import kata.app.sheet.FilledSheet;
import kata.app.sheet.MessageNames;
import kata.app.sheet.RosterEntry;
import kata.app.sheet.SavedSheet;
import kata.app.sheet.SheetCopy;
import kata.app.sheet.SheetLayout;
import kata.app.sheet.Table;
import kata.app.sheet.TableReader;

/** The instructor's sheet of students: a learning platform's, or a list of their own. */
public final class Roster {
    private static final Pattern ROUNDED_ID = Pattern.compile("\\d[.,]\\d+[eE]\\+\\d+");

    private final Table table;
    private final SheetLayout layout;
    private final String fileName;
    private final List<RosterEntry> entries;

    Roster(SavedSheet saved) {
        table = TableReader.read(
                saved, read -> LearningPlatform.ALL.stream().anyMatch(platform -> platform.hasShapeOf(read)));
        Optional<LearningPlatform> source = LearningPlatform.ALL.stream()
                .filter(platform -> platform.sheet(table).isPresent())
                .findFirst();
        layout = source.flatMap(platform -> platform.sheet(table)).orElseGet(() -> new PlainSheet(table));
        fileName = source.map(LearningPlatform::sheetFile).orElse(PlainSheet.FILE);
        entries = layout.entries();
        if (entries.isEmpty()) {
            throw saved.fault("has no student under its header in row "
                    + table.header().number() + ". Pass a sheet with a row for each student.");
        }
    }

    /** Whatever is wrong with the file is reported here, so that nothing fails once the class is graded. */
    public static Roster read(Path file) {
        return new Roster(SavedSheet.read(file));
    }

    /** Every name that a filled-in roster can have. */
    public static List<String> fileNames() {
        return Stream.concat(LearningPlatform.ALL.stream().map(LearningPlatform::sheetFile), Stream.of(PlainSheet.FILE))
                .toList();
    }

    /** Every id, login and e-mail address on the roster. A Moodle participant's is the bare number. */
    public Set<String> ids() {
        Set<String> ids = new TreeSet<>();
        entries.forEach(entry -> ids.addAll(entry.ids()));
        return Collections.unmodifiableSet(ids);
    }

    public RosterMatch match(List<Student> students) {
        return new RosterMatch(entries, students, doubts());
    }

    /**
     * A copy of the sheet with these grades.
     *
     * @param title what the download calls the assignment, or else the course's */
    public FilledSheet fill(RosterMatch matching, List<Grade> grades, String title) {
        SheetCopy copy = new SheetCopy(table);
        matching.remarks().forEach(copy::remark);
        SheetLayout.Target target = layout.prepare(copy, title);

        List<Student> ungraded = new ArrayList<>();
        List<Student> excused = new ArrayList<>();
        List<Student> regraded = new ArrayList<>();
        for (Grade grade : grades) {
            Student student = grade.student();
            matching.entriesOf(student).stream().map(RosterEntry::row).forEach(row -> {
                String before = row.at(target.column());
                Optional<String> points = Optional.ofNullable(grade.marks())
                        .map(marks -> target.scale().points(marks.percent()));
                if (points.isEmpty()) {
                    ungraded.add(student);
                } else if (layout.protects(before)) {
                    excused.add(student);
                } else {
                    copy.set(row, target.column(), points.get());
                    if (before.chars().anyMatch(Character::isDigit) && !before.equals(points.get())) {
                        regraded.add(student);
                    }
                }
            });
        }
        list(copy, "Not graded, so their cells stay as they were", ungraded);
        list(copy, "Excused or not assigned, so their cells stay as they were", excused);
        list(copy, "The new grade replaces an earlier one for", regraded);
        return copy.finish(fileName);
    }

    private static void list(SheetCopy copy, String what, List<Student> who) {
        if (!who.isEmpty()) {
            copy.remark(what + ": " + MessageNames.students(who) + ".");
        }
    }

    /** What saving the sheet may have spoiled. */
    private List<String> doubts() {
        List<String> doubts = new ArrayList<>();
        if (table.saved().guessed()) {
            doubts.add("The roster is not Unicode, and was read as windows-1252. If names look wrong, save it as"
                    + " \"CSV UTF-8\".");
        } else if (table.saved().damaged()) {
            doubts.add("The roster has characters that cannot be read. If a name looks wrong, download it again.");
        }
        List<RosterEntry> rounded = entries.stream()
                .filter(entry -> entry.ids().stream().anyMatch(ROUNDED_ID.asMatchPredicate()))
                .toList();
        if (!rounded.isEmpty()) {
            doubts.add("A spreadsheet has rounded ids to the form 1.23E+11: " + MessageNames.entries(rounded)
                    + ". Download the roster again, or format the column as text.");
        }
        return doubts;
    }
}
