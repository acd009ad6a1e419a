package kata.app.classroom.gradebook;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
import kata.app.sheet.SheetRow;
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
     * @param title what the assignment is called, or else the course
     */
    public FilledSheet fill(List<Gradebook.Awarded> awards, String title) {
        return fill(new SheetCopy(table), awards, title, true);
    }

    /** The same for one of a term's assignments, or its total. The next goes into {@link #reopen this copy}. */
    public FilledSheet fillOneOfMany(List<Gradebook.Awarded> awards, String title) {
        SheetCopy copy = new SheetCopy(table);
        copy.expectManyAssignments();
        return fill(copy, awards, title, false);
    }

    /** Its entries are this roster's, in the same order. */
    public Roster reopen(FilledSheet filled) {
        return new Roster(SavedSheet.of(table.saved().what(), filled.content()));
    }

    public List<RosterEntry> entries() {
        return entries;
    }

    public SheetLayout layout() {
        return layout;
    }

    /** Whether it is that platform's own sheet. */
    public boolean isFrom(LearningPlatform platform) {
        return fileName.equals(platform.sheetFile());
    }

    /** What each entry has already for one of a term's assignments; empty where the sheet has no such column. */
    public List<String> cellsUnder(String title) {
        SheetCopy copy = new SheetCopy(table);
        copy.expectManyAssignments();
        int column = layout.takesManyGrades() ? layout.prepare(copy, title).column() : -1;
        return entries.stream().map(entry -> entry.row().at(column)).toList();
    }

    private FilledSheet fill(SheetCopy copy, List<Gradebook.Awarded> awards, String title, boolean withComments) {
        SheetLayout.Target target = layout.prepare(copy, title);
        Map<String, List<Student>> told = new LinkedHashMap<>();
        for (Gradebook.Awarded award : awards) {
            for (RosterEntry entry : award.rows()) {
                String remark = enter(copy, target, entry.row(), award.grade());
                if (!remark.isEmpty()) {
                    told.computeIfAbsent(remark, any -> new ArrayList<>())
                            .add(award.grade().student());
                }
                if (withComments
                        && award.grade().marks() != null
                        && !layout.protects(entry.row().at(target.column()))) {
                    layout.comment(copy, entry.row(), award.grade().summary());
                }
            }
        }
        told.forEach((what, who) -> copy.remark(what + ": " + MessageNames.students(who) + "."));
        return copy.finish(fileName);
    }

    /** Returns what the instructor should be told of this student; empty for nothing. */
    private String enter(SheetCopy copy, SheetLayout.Target target, SheetRow row, Grade grade) {
        String before = row.at(target.column());
        if (grade.marks() == null) {
            return "Not graded, so their cells stay as they were";
        }
        if (layout.protects(before)) {
            return "Excused or not assigned, so their cells stay as they were";
        }
        if (grade.isExcused() && layout.excusal().isEmpty()) {
            return "Excused, which this sheet cannot say, so excuse them on the platform by hand";
        }
        boolean capped = grade.marks().percent() > 100 && layout.skipsGradesOverFull();
        String points = grade.isExcused()
                ? layout.excusal()
                : target.scale().points(capped ? 100 : grade.marks().percent());
        copy.set(row, target.column(), points);
        return capped
                ? "The platform takes no grade above full marks, so that is what the sheet has for"
                : before.chars().anyMatch(Character::isDigit) && !before.equals(points)
                        ? "The new grade replaces an earlier one for"
                        : "";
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
