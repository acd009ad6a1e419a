package kata.engine.build;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.IntStream;
import kata.engine.SampleLabs;
import kata.engine.io.Folders;
import kata.engine.judge.Checks;
import kata.engine.judge.ChoiceJudge;
import kata.engine.judge.Judge;
import kata.engine.judge.LabResult;
import kata.engine.run.warm.RunnerKind;
import kata.engine.sources.Sources;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each program prints a word, by which the test sees which files were taken. */
class SourceChoiceIT {
    private static final String SKELETON = "class Demo { public static void main(String[] a) {} }";

    @TempDir
    Path course;

    @TempDir
    Path submission;

    private static String saying(String word) {
        return SampleLabs.demo("", "System.out.print(" + word + ");");
    }

    private static final String RIGHT = saying("\"right\"");
    private static final String WRONG = saying("\"wrong\"");

    private LabResult graded(String... pathsAndTexts) {
        SampleLabs.write(submission, pathsAndTexts);
        Checks checks = Checks.load(SampleLabs.lab(
                course,
                ".skeleton/Demo.java",
                SKELETON,
                "cases/first.toml",
                "[[case]]\nname = 'a'\nstdout = 'right'",
                "cases/second.toml",
                "[[case]]\nname = 'b'\nstdout = 'right'"));
        try (LabCompiler compiler = new LabCompiler(Sources.read(submission))) {
            ChoiceJudge judge = new ChoiceJudge(checks, RunnerKind.WARM::open, 1, Judge::everyStage);
            SourceChoice choice = compiler.choice(checks.lab());
            LabResult best = judge.best(choice).result();
            return best.doubted(judge.betterPassedOver(choice, best));
        }
    }

    private static void assertRight(LabResult result, String... review) {
        assertThat(result.score()).as(result.message()).isEqualTo(100);
        assertThat(result.review()).hasSameSizeAs(review);
        IntStream.range(0, review.length)
                .forEach(i -> assertThat(result.review().get(i)).contains(review[i]));
    }

    @ParameterizedTest
    @CsvSource({
        "src/main/java/Demo.java, build/tmp/Demo.java",
        "Demo.java, Old Versions/Demo.java",
        "lab/Demo.java, labBackup/Demo.java",
        "Demo.java, Demo - Copy.java",
        "Demo.java, Demo_old.java",
        "exercises/demo/src/Demo.java, misc/Demo.java",
        "Demo.java, earlier upload/demo/src/Demo.java"
    })
    void theOwnPlaceWinsWithoutAFlag(String own, String side) {
        LabResult result = graded(own, RIGHT, side, WRONG);
        assertRight(result);
        assertThat(result.file()).isEqualTo(own);
        assertThat(result.notes()).containsExactly(own + " counts, and not " + side + ".");
    }

    @Test
    void aBetterBackupDoesNotCountButIsFlagged() {
        LabResult result = graded("src/Demo.java", "class Demo { broken", "old/Demo.java", RIGHT);
        assertThat(result.status()).isEqualTo(LabResult.LabStatus.COMPILE_ERROR);
        assertThat(result.review()).containsExactly("old/Demo.java does not count, and would earn 100.");
    }

    @ParameterizedTest
    @CsvSource({
        "a/Demo.java, b/Demo.java",
        "b/Demo.java, a/Demo.java",
        "Demo (1).java, Demo.java",
        "final/Demo.java, src/Demo.java"
    })
    void whereNothingDecidesTheBestCounts(String right, String other) {
        assertRight(graded(right, RIGHT, other, saying("\"ri ght\"")), right + " earns 100");
    }

    @Test
    void equalFilesAreOneCandidate() {
        assertRight(graded("a/Demo.java", RIGHT, "b/Demo.java", RIGHT.replace("\n", "\r\n")));
    }

    @ParameterizedTest
    @CsvSource({"a/Word.java, b/Word.java, b/Demo.java", "a/Word.java, a/Word (2).java, c/Unused.java"})
    void aHelperCanTellCandidatesApart(String wrong, String right, String further) {
        String main = saying("Word.IT");
        assertRight(
                graded(
                        "a/Demo.java",
                        main,
                        further,
                        further.endsWith("Demo.java") ? main : "",
                        wrong,
                        "class Word { static String IT = \"no\"; }",
                        right,
                        "class Word { static String IT = \"right\"; }"),
                "Nothing decides");
    }

    @Test
    void aHelpersBackupGivesWay() {
        LabResult result = graded(
                "src/Demo.java",
                saying("Word.IT"),
                "src/old/Word.java",
                "class Word { static String IT = \"no\"; }",
                "lib/Word.java",
                "class Word { static String IT = \"right\"; }");
        assertRight(result);
        assertThat(result.sources()).containsExactly("src/Demo.java", "lib/Word.java");
    }

    @Test
    void onlyAFewCandidatesAreGraded() {
        IntStream.range(0, 5).forEach(n -> SampleLabs.write(submission, n + "/Demo.java", saying("" + n)));
        assertThat(graded().review())
                .singleElement()
                .asString()
                .contains("3/Demo.java earns 0", "There are more")
                .doesNotContain("4/");
    }

    @ParameterizedTest
    @CsvSource({"Main, x", "demo, demo/src", "Dmeo, x", "MyDemo, demo/src"})
    void aMainOfAnotherNameIsGradedAndFlagged(String name, String folder) {
        assertRight(
                graded(
                        folder + "/" + name + ".java",
                        RIGHT.replace("Demo", name),
                        "demo/src/Demo.java",
                        name.endsWith("emo") ? SKELETON : "class Demo {}"),
                "so " + name + " in ");
    }

    @Test
    void anInheritedMainIsTheClassesOwn() {
        assertRight(graded("Demo.java", "class Demo extends Base {}", "Base.java", RIGHT.replace("Demo", "Base")));
    }

    @Test
    void aStrayMainBesideTheSkeletonIsFlaggedIfItEarnsPoints() {
        LabResult result = graded("demo/src/Demo.java", SKELETON, "Main.java", RIGHT.replace("Demo", "Main"));
        assertThat(result.status()).isEqualTo(LabResult.LabStatus.NOT_STARTED);
        assertThat(result.review()).containsExactly("Main.java does not count, and would earn 100.");
    }

    @Test
    void workOutsideTheOwnPlaceIsFlagged() {
        assertRight(graded("demo/src/Demo.java", SKELETON, "notes/Demo.java", RIGHT), "still holds the skeleton");
    }

    @Test
    void anEarlierUploadOnlyFillsAGap() {
        assertRight(graded("earlier upload/Demo.java", RIGHT, "Other.java", "class Other {}"), "the last upload lacks");
        assertThat(graded("Demo.java", WRONG))
                .satisfies(
                        result -> assertThat(result.score()).isZero(),
                        result -> assertThat(result.review()).isEmpty());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "import javafx.util.Pair;",
                "import org.junit.*;",
                "import static org.junit\n.Assert.fail;",
                "import java.util.Lisst; import sun.nowhere.X;"
            })
    void anUnusedImportCostsNothing(String line) {
        LabResult result = graded(
                "Demo.java",
                line + saying("Word.IT"),
                "Word.java",
                line + "class Word { static String IT = \"right\"; }");
        assertRight(result);
        assertThat(result.notes()).hasSize(2).allMatch(note -> note.contains("was left out"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"import absent.List;", "import absent.*;"})
    void aUsedImportIsStillAnError(String line) {
        assertThat(graded("Demo.java", line + saying(line.contains("List") ? "List.of()" : "new Pair()"))
                        .message())
                .contains("package absent does not exist");
    }

    @Test
    void aStrayByteSpoilsNoOtherLetter() {
        byte[] bytes = ("//?\n" + saying("\"\u00e9right\".substring(1)")).getBytes(UTF_8);
        bytes[2] = (byte) 0xe9;
        Folders.write(submission.resolve("Demo.java"), bytes);
        LabResult result = graded();
        assertRight(result);
        assertThat(result.notes()).singleElement().asString().contains("not UTF-8");
    }

    @Test
    void reflectionReachesWhateverCompiles() {
        assertRight(graded(
                "Demo.java",
                saying("Class.forName(\"p.\" + \"Word\").getConstructor().newInstance()"),
                "p/Word.java",
                "package p; import no.Such; public class Word { public String toString() { return \"right\"; } }",
                "Broken.java",
                "class Broken { int x = ; }",
                "User.java",
                "class User { Broken b; }"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Demo.java | class Demo {\\n<<<<<<< HEAD\\n=======\\n>>>>>>> b\\n} | merge conflict",
                "Demo.java | {\\\\rtf1 class Demo {} } | rich text",
                "Demo.java | PK\\3\\4..........................[Content_Types].xml | word processor",
                "Demo.java | \\312\\376\\272\\276\\0 | compiled code",
                "Demo.java | <!DOCTYPE html> | web page",
                "Demo.class | x | Demo.class (compiled code)",
                "Demo.java.rtf | x | (rich text)",
                "demo.docx | x | word processor"
            })
    void aSpoiledFileIsNamedForWhatItIs(String name, String content, String kind) {
        Folders.write(submission.resolve(name), content.translateEscapes().getBytes(ISO_8859_1));
        LabResult result = graded("Other.java", "class Other {}");
        assertThat(result.message()).contains(kind);
        assertThat(result.review()).singleElement().asString().contains(kind);
    }

    @Test
    void aHelpersBetterCopyIsFlagged() {
        assertThat(graded(
                                "Demo.java",
                                saying("Word.IT"),
                                "Word.java",
                                "class Word { static String IT = \"no\"; }",
                                "Word copy.java",
                                "class Word { static String IT = \"right\"; }")
                        .review())
                .containsExactly("Word copy.java does not count, and would earn 100.");
    }
}
