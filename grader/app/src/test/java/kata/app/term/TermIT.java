package kata.app.term;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kata.app.Checkout;
import kata.app.learner.DueNext;
import kata.app.lms.PlatformRules;
import kata.app.sheet.SavedSheet;
import kata.app.sheet.SheetRow;
import kata.app.sheet.TableReader;
import kata.engine.course.Course;
import kata.engine.io.Folders;
import kata.engine.io.SavedText;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A whole term. What each person should get is worked out in term.csv, apart from any code. */
class TermIT {
    private static final String ADJUSTMENTS = """
        Student;Assignment;Days;Points;Grade;Comment
        Joy Late;hw1;;;EX;
        exa@example.edu;Homework 2;;;ex;Get well <b>soon</b>
        Rush, Tom;hw2;;-10;;Only for Tom
        pia@example.edu;;;5,0;;
        Rex Birch;hw1;;;75;=Regraded by hand
        day@example.edu;hw3;3;;;
        """;

    @TempDir
    static Path folder;

    private static MadeUpTerm term;
    private static Path adjustments;
    private static String beforeTheMend;

    @BeforeAll
    static void gradeEachAssignment() {
        term = new MadeUpTerm(folder);
        adjustments = folder.resolve("adjust.csv");
        Folders.write(adjustments, ADJUSTMENTS);
        Path check = term.course.resolve("one/cases/b.toml");
        Checkout.edit(check, "stdout = 'b'", "stdout = 'B'");
        grade(0, adjustments);
        beforeTheMend = SavedText.read(term.results(0).resolve("grades.csv"));
        Checkout.edit(check, "stdout = 'B'", "stdout = 'b'");
        IntStream.range(0, 3).forEach(index -> grade(index, adjustments));
    }

    private static String grade(int index, Path adjust) {
        return done(
                "class",
                term.download(index),
                "--course",
                term.course,
                "--assignment",
                "hw" + (index + 1),
                "--roster",
                term.worksheet(index),
                "--adjust",
                adjust,
                "--sandbox",
                "off",
                "--jobs",
                1,
                "--out",
                term.results(index));
    }

    private static String done(Object... args) {
        Checkout.Result result = Checkout.kataHere(args);
        assertThat(result.status()).as(result.output()).isZero();
        return result.output();
    }

    private static String join(Path out, Object... more) {
        return done(Stream.concat(
                        Stream.of("term", term.results(2), term.results(0), term.results(1), "--out", out),
                        Stream.of(more))
                .toArray());
    }

    private static Map<String, SheetRow> rowsOf(Path sheet) {
        return TableReader.read(SavedSheet.read(sheet), any -> false).rows().stream()
                .collect(toMap(row -> row.at(0), row -> row));
    }

    @Test
    void theTotalsAreThoseWorkedOutApart(@TempDir Path out) {
        assertThat(join(out, "--adjust", adjustments))
                .contains("30 students in 3 assignments; 3 falling behind.", "No row needs review.");
        assertThat(out.resolve("grades.csv"))
                .content()
                .startsWith("id,name,hw1,hw2,hw3,total,grace_days_left,missing,excused,behind,note,review\n");
        Map<String, SheetRow> rows = rowsOf(out.resolve("grades.csv"));
        assertThat(term.people)
                .hasSize(30)
                .allSatisfy(
                        person -> assertThat(rows.get(person.email()).cells().subList(2, 7))
                                .as(person.email())
                                .isEqualTo(person.expected()));
        assertThat(rows.get("dov@example.edu").cells()).contains("hw2 hw3", "The latest work, hw3, is missing.");
    }

    @Test
    void withoutASheetOfItsOwnATermUsesThoseOfItsAssignments(@TempDir Path out) {
        join(out);
        Map<String, SheetRow> rows = rowsOf(out.resolve("grades.csv"));
        // She was on no worksheet of the first assignment, so its run could not excuse her.
        assertThat(term.people)
                .filteredOn(person -> !person.name().equals("Joy Late"))
                .allSatisfy(
                        person -> assertThat(rows.get(person.email()).cells().subList(2, 7))
                                .as(person.email())
                                .isEqualTo(person.expected()));
        assertThat(term.results(0).resolve("index.html"))
                .content()
                .contains("Row 2 of the adjustments", "names nobody");
    }

    @Test
    void aRegradeChangesScoresAndKeepsAdjustments() {
        assertThat(beforeTheMend).contains("Ada Quill,60,", "Rex Birch,0,0,100,0,0,75,");
        assertThat(term.results(0).resolve("grades.csv"))
                .content()
                .contains("Ada Quill,100,", "Rex Birch,0,0,100,0,0,75,");
    }

    @Test
    void aChangedAdjustmentGradesNothingAgain(@TempDir Path other) throws IOException {
        Path student = term.results(2).resolve("students/Ada_Quill_" + term.numberOf(term.people.get(0), 2));
        FileTime graded = Files.getLastModifiedTime(student.resolve("report.json"));
        Folders.write(other.resolve("a.csv"), "student,points,comment\nQuill Ada,-2.5,Mind the style\nSam Wren,5,\n");
        try {
            assertThat(grade(2, other.resolve("a.csv")))
                    .contains("Row 3 of the adjustments, 'Sam Wren', names 2 people", "2 rows to review");
            assertThat(student.resolve("report.html"))
                    .content()
                    .containsSubsequence(
                            "Raw score: 100 of 100",
                            "took off 2.5",
                            "Grade: 97.5%",
                            "Mind the style",
                            "System.out.print");
            assertThat(Files.getLastModifiedTime(student.resolve("report.json")))
                    .isEqualTo(graded);
        } finally {
            grade(2, adjustments);
        }
    }

    @Test
    void oneAssignmentSaysWhereItsPenaltyMayChange() {
        assertThat(term.results(0).resolve("grades.csv"))
                .content()
                .contains("1 grace day spent")
                .doesNotContain("may still rise");
        assertThat(term.results(2).resolve("grades.csv"))
                .content()
                .containsPattern("Gus Fern,100,100,100,1,0,100,.*may still rise");
    }

    @Test
    void eachGetsTheirOwnFeedbackAndNobodyElses() throws IOException {
        Map<String, String> pages = PlatformRules.moodle(
                PlatformRules.unzip(Folders.read(term.results(1).resolve("feedback.zip"))));
        assertThat(pages).hasSize(29);
        for (MadeUpTerm.Enrolled person : term.people) {
            String page = pages.getOrDefault(Integer.toString(term.numberOf(person, 1)), "");
            String work = person.work().get(1);
            assertThat(page.replace("&#64;", "@"))
                    .contains(work.equals("none") ? "" : work.equals("team") ? "by Team Red" : "by " + person.email());
            assertThat(term.people)
                    .filteredOn(other -> !other.name().equals(person.name()))
                    .noneMatch(other -> page.contains(other.name()) || page.contains(other.email()));
            assertThat(page.contains("Only for Tom")).isEqualTo(person.name().equals("Tom Rush"));
        }
        assertThat(pages.values())
                .anySatisfy(page -> assertThat(page).contains("Get well &lt;b&gt;soon", "<b>Crash:</b>"));
        assertThat(term.results(1).resolve("moodle.csv"))
                .content()
                .contains("<p>See me.</p><p>[kata: Points: two 100.]</p>")
                .containsPattern("Tia Reed.*,100.00,100.00")
                .containsPattern("Tom Rush.*,90.00,100.00");
    }

    @Test
    void aGradebookGetsAColumnForEachAssignment(@TempDir Path out) {
        Folders.write(out.resolve("book.csv"), """
            Student,ID,SIS User ID,SIS Login ID,Section,Homework 2 (12),Quiz (13),Homework 1 (11)
            Points Possible,,,,,10,5,20
            "Holt, Exa",1,,exa@example.edu,A,,4,
            "Gone, Dov",2,,dov@example.edu,A,3,,
            """);
        assertThat(join(out.resolve("term"), "--roster", out.resolve("book.csv")))
                .contains("29 rows to review");
        assertThat(out.resolve("term/grades.csv"))
                .content()
                .contains("hw2: The sheet has '3', which the total does not follow.");
        assertThat(out.resolve("term/canvas.csv"))
                .content()
                .contains("Homework 1 (11),Homework 3\n", "A,EX,4,20,100\n", "A,3,,20,\n");
    }

    @Test
    void anOwnSheetKeepsItsColumnsAndADroppedDecisionIsFlagged(@TempDir Path out) {
        Folders.write(out.resolve("own.csv"), "email,Homework 1,Term total\nada@example.edu,1,2\n");
        Folders.write(out.resolve("none.csv"), "student,grade\n");
        join(out.resolve("term"), "--roster", out.resolve("own.csv"), "--adjust", out.resolve("none.csv"));
        assertThat(out.resolve("term/roster.csv"))
                .hasContent("email,Homework 1,Term total,Homework 2,Homework 3\nada@example.edu,100,100,100,100\n");
        assertThat(out.resolve("term/grades.csv")).content().containsPattern("Rex Birch.*no longer set by hand");
    }

    @Test
    void workThatMayBeANamesakesIsNoSilentZero(@TempDir Path out) {
        Folders.write(
                out.resolve("own.csv"), "name,email\nSam Wren,sam.one@example.edu\nSam Wren,sam.two@example.edu\n");
        done("merge", term.results(0), "--roster", out.resolve("own.csv"), "--out", out.resolve("hw1"));
        done("term", out.resolve("hw1"), "--roster", out.resolve("own.csv"), "--out", out.resolve("term"));
        assertThat(out.resolve("hw1/index.html")).content().contains("If teams handed in");
        assertThat(out.resolve("term/grades.csv")).content().containsPattern("sam.one@example.edu.*Not matched");
        assertThat(out.resolve("term/roster.csv")).content().contains("sam.one@example.edu,,\n");
    }

    @Test
    void theSourcesAreLaidOutForComparing() {
        Path similarity = term.results(0).resolve("similarity");
        assertThat(similarity.resolve("jplag/skeleton/One.java")).content().contains("given");
        assertThat(Folders.filesEnding(similarity.resolve("jplag/submissions"), ".java"))
                .hasSize(29);
        assertThat(SavedText.read(similarity.resolve("dolos/info.csv")).lines())
                .hasSize(31)
                .filteredOn(line -> line.endsWith(",true"))
                .hasSize(1);
    }

    @Test
    void aStudentIsToldWhatIsDueAndNothingOfOthers(@TempDir Path handout) {
        Course course = Course.read(term.course);
        MadeUpTerm.LABS.forEach(lab -> Folders.write(term.course.resolve(lab + "/README.md"), "# " + lab));
        done("handout", handout, "--course", term.course, "--lab", "one", "--lab", "two");
        assertThat(handout.resolve("exercises/course.toml"))
                .content()
                .contains("Homework 2")
                .doesNotContain("eve@", "Homework 3");
        assertThat(DueNext.of(Course.read(handout), Map.of(), Instant.parse("2030-01-29T11:00:00Z")))
                .contains("Due next: Homework 2, Fri 1 Feb 2030, 12:00 GMT (in 3 days).\nStill to do for it: two.");
        assertThat(DueNext.of(course, Map.of(), Instant.parse("2031-01-01T00:00:00Z")))
                .isEmpty();
    }

    @Test
    void wrongCallsAreRefusedWithTheNextStep(@TempDir Path out) {
        assertThat(Checkout.kataHere("term", term.results(0), term.results(0), "--out", out)
                        .output())
                .contains("are both the assignment hw1");
        assertThat(Checkout.kataHere("term", term.results(0), "--out", term.results(1))
                        .output())
                .contains("Choose another --out");
        assertThat(Checkout.kataHere("term", term.download(0), "--out", out).output())
                .contains("that ran to its end");
        assertThat(Checkout.kataHere("grade", term.download(0), "--course", term.course, "--assignment", "hw4")
                        .output())
                .contains("The assignments are: hw1, hw2, hw3.");
        assertThat(Checkout.kataHere(
                                "merge", term.results(0), "--course", term.course, "--assignment", "hw2", "--out", out)
                        .output())
                .contains("These results are for the assignment hw1");
        assertThat(out).isEmptyDirectory();
        Checkout.copy(term.results(0).resolve("class.json"), out.resolve("copied/class.json"));
        assertThat(Checkout.kataHere("term", out.resolve("copied"), "--out", out)
                        .output())
                .contains(".kata-grades.json is missing");
    }
}
