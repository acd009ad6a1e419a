package kata.app.grading.owntests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import kata.app.Checkout;
import kata.app.FurtherVariant;
import kata.app.grading.reference.Reference;
import kata.engine.build.LabCompiler;
import kata.engine.course.Lab;
import kata.engine.io.Folders;
import kata.engine.judge.Checks;
import kata.engine.judge.Workspace;
import kata.engine.run.process.UntrustedJvm;
import kata.engine.run.sandbox.Sandbox;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OwnTestsIT {
    private static final String CATCHES_TWO = """
            @Test void two() { assertThat(hello.run("a", "b")).succeeds().printed("Hello a\\nHello b\\n"); }
            @ParameterizedTest @ValueSource(strings = {"-x", "-y"}) void option(String it) { assertThat(hello.run(it)).exitsWith(2); }
            """;

    @TempDir
    Path folder;

    @BeforeEach
    void solveHello() {
        Checkout.courseOf(folder, "hello");
        Checkout.copy(folder.resolve("solutions/hello/src"), folder.resolve("exercises/hello/src"));
    }

    private void write(String members) {
        Folders.write(folder.resolve("exercises/hello/test/hello/MyHelloTest.java"), """
                package hello;
                import static kata.harness.RunAssert.assertThat;
                import kata.harness.data.*;
                import org.junit.jupiter.api.*;
                import org.junit.jupiter.params.*;
                import org.junit.jupiter.params.provider.*;
                class MyHelloTest {
                final kata.harness.Tool hello = kata.harness.Tool.of("hello");
                """ + members + "}");
    }

    private OwnTestsResult review(String members) {
        write(members);
        Workspace workspace = Workspace.around(List.of(folder));
        Lab lab = workspace.course().lab("hello");
        try (LabCompiler compiler = new LabCompiler(workspace.sources());
                OwnTests tests = new OwnTests(lab, workspace.sources(), compiler.build(lab), Sandbox.NONE)) {
            return tests.review(Reference.of(workspace.course(), lab));
        }
    }

    @Test
    void theShippedExamplePassesAndGetsNudgesAndCoverage() {
        Checkout.Result result = Checkout.kataHereIn(folder, "", "test", "hello", "--mine");
        assertThat(result.status()).as(result.output()).isZero();
        assertThat(result.output())
                .contains("2 tests of your own", "1 of 8 caught", "missed, stage 2: What happens with two names?")
                .containsPattern("[1-9]\\d* of \\d+ lines, [1-9]\\d* of \\d+ branches");
        assertThat(folder.resolve(".kata/coverage/hello/hello/Hello.java.html"))
                .content()
                .contains("GREETING", "class=\"fc\"", "class=\"nc\"");

        Folders.discard(folder.resolve("solutions"));
        assertThat(Checkout.kataHereIn(folder, "", "test", "hello", "--mine").output())
                .contains("Coverage of your code", "No test noticed these", "Hello.java, line", "Next: write a test")
                .containsPattern("your tests caught [1-9]\\d* of");
        Folders.write(
                folder.resolve("exercises/hello/src/hello/Hello.java"),
                "package hello;" + Checkout.attempt("hello-to-stage-2"));
        assertThat(Checkout.kataHereIn(folder, "", "test", "hello", "--mine").output())
                .contains("Next: finish the lab");
    }

    @Test
    void aFileThatATestLeavesBehindCatchesNoMutant() throws UntrustedJvm.JvmLost {
        Folders.write(
                folder.resolve("exercises/hello/src/hello/Hello.java"),
                "package hello; class Hello { public static void main(String[] args) { System.out.println(\"Hello world\"); } }");
        write(
                "@Test void leaves() throws Exception { java.nio.file.Files.createDirectory(java.nio.file.Path.of(\"out\")); }");
        Workspace workspace = Workspace.around(List.of(folder));
        Lab lab = workspace.course().lab("hello");

        try (LabCompiler compiler = new LabCompiler(workspace.sources());
                OwnTests tests = new OwnTests(lab, workspace.sources(), compiler.build(lab), Sandbox.NONE)) {
            OwnMutants mutants = tests.onMutants(Checks.load(lab));

            assertThat(mutants.caught()).isZero();
            assertThat(mutants.missed()).hasSize(1);
        }
    }

    @Test
    void assertionsCatchTheirBugs() {
        assertThat(review(CATCHES_TWO).bugs())
                .filteredOn(OwnTestsResult.Bug::caught)
                .extracting(OwnTestsResult.Bug::nudge)
                .contains("What happens with two names?", "What is the exit status after an unknown option?")
                .doesNotContain("A variable can be set and still be empty.");
    }

    @Test
    @FurtherVariant
    void aPropertyAndFilesWorkToo() {
        OwnTestsResult review = review("""
                @net.jqwik.api.Property void any(@net.jqwik.api.ForAll int n) { assertThat(hello.run("a", "n" + n)).printed("Hello a\\nHello n" + n + "\\n"); }
                @Test void bare() throws Exception { hello.run().stdout(); new java.io.FileOutputStream(java.io.FileDescriptor.out).write("stray".getBytes()); }
                @Test void files() {
                    Tree tree = Tree.EMPTY.withFile("d/f", Text.of("x")).withLink("l", "d").with("h", new Entry.HardLink("d/f")).with("x", new Entry.File(Text.EMPTY).withExecutable(true));
                    assertThat(hello.run().files(tree).inFolder("d")).succeeds().changedNoFile();
                }
                """);
        assertThat(review.wrong()).isEmpty();
        assertThat(review.caught()).isPositive();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "@Test void looks() { hello.run().stdout(); hello.run(\"a\", \"b\").stdout(); hello.run(\"-x\").status(); }",
                "@Test void alwaysFails() { Assertions.fail(); }",
                "@Test void failsAfterARun() { hello.run(\"a\", \"b\").stdout(); Assertions.fail(); }",
                "@Test void countsRounds() { hello.run(\"a\", \"b\").stdout(); Assertions.assertNull(System.setProperty(\"ran\", \"yes\")); }",
                "@Test void exits() { System.exit(0); }",
                "@Test void broken() { int x = ; }"
            })
    void testsThatJudgeNothingEarnNothing(String members) {
        OwnTestsResult review = review(members);
        assertThat(review.bugs()).hasSize(8).noneMatch(OwnTestsResult.Bug::caught);
        assertThat(review.asStage(10).score()).isZero();
    }

    @Test
    @FurtherVariant
    void oneWrongTestVoidsTheRest() {
        write(CATCHES_TWO + "@Test void wrong() { assertThat(hello.run()).printed(\"Hi\"); }");
        Checkout.Result result = Checkout.kataHereIn(folder, "", "test", "hello", "--mine");
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.output())
                .contains("On the reference: 1 failure", "x wrong", "expected    Hi")
                .doesNotContain("caught");
    }

    @Test
    void testsRunUnderLimitsAndCannotAskForTheReferencesFiles() {
        OwnTestsResult review = review("""
                @Test void loops() { hello.run().stdout(); while (true) { } }
                @Test void peeks() { hello.run("/etc/passwd").stdout(); }
                @Test void climbs() { hello.run().files(Tree.EMPTY.withLink("up", "../..")).stdout(); }
                @Test void plants() { hello.run().env("JAVA_TOOL_OPTIONS", "-verbose").stdout(); }
                @Test void wanders() { hello.run().inFolder("../home").stdout(); }
                """);
        assertThat(review.wrong())
                .extracting(OwnTestsResult.FailedTest::test)
                .containsExactly("climbs", "loops", "peeks", "plants", "wanders");
        assertThat(review.wrong().get(1).message()).contains("passed the time limit");
        assertThat(review.wrong().get(2).message()).contains("may lead out of the scratch folder");
    }

    @Test
    void theCourseCanGivePointsForThem() throws IOException {
        long caught = review(CATCHES_TWO).caught();
        Checkout.edit(folder.resolve("exercises/course.toml"), "labs = ", "own_tests = 8\nlabs = ");
        assertThat(Checkout.kataHere("grade", folder, "--course", folder).output())
                .contains("Your own tests", "Total: " + (100 + caught) + " of 108");

        Folders.delete(folder.resolve("solutions"));
        assertThat(Checkout.kataHere("grade", folder, "--course", folder).output())
                .contains("Total: 100 of 100", "bug counts are unavailable");
    }
}
