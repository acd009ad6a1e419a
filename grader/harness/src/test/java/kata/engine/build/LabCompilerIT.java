package kata.engine.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import kata.engine.SampleLabs;
import kata.engine.course.Lab;
import kata.engine.io.Folders;
import kata.engine.run.Invocation;
import kata.engine.run.Runner;
import kata.engine.run.warm.RunnerKind;
import kata.engine.sources.Sources;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LabCompilerIT {
    private static final String SKELETON = "package demo;\nclass Demo {\n  public static void main(String[] a) {}\n}\n";
    private static final String WORKING = SampleLabs.demo("", "System.out.print(\"caf\u00e9\");");

    @TempDir
    Path course;

    @TempDir
    Path submission;

    private <T> T built(Function<BuildResult, T> use, String... pathsAndTexts) {
        SampleLabs.write(submission, pathsAndTexts);
        Lab lab = SampleLabs.lab(course, ".skeleton/demo/Demo.java", SKELETON);
        try (LabCompiler compiler = new LabCompiler(Sources.read(submission))) {
            return use.apply(compiler.build(lab));
        }
    }

    private BuildResult build(String... pathsAndTexts) {
        return built(Function.identity(), pathsAndTexts);
    }

    private String output(String... pathsAndTexts) {
        return built(
                build -> {
                    try (Runner runner = RunnerKind.PROCESS.open(SampleLabs.program(build))) {
                        return runner.run(Invocation.of(List.of())).stdout().toString();
                    }
                },
                pathsAndTexts);
    }

    private String complaint(String... pathsAndTexts) {
        BuildResult build = build(pathsAndTexts);
        assertThat(build).isInstanceOf(BuildResult.Missing.class);
        return ((BuildResult.Missing) build).message();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Demo.java",
                "src/main/java/Demo.java",
                "a b/demo.JAVA",
                "Demo-1.java",
                "Demo (1).java",
                "Demo.java.txt"
            })
    void findsTheClassWhateverItsFileIsCalled(String path) {
        assertThat(output(path, WORKING)).isEqualTo("caf\u00e9");
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,true,\\r\\n",
        "UTF-16LE,true,\\r\\n",
        "UTF-16BE,true,\\n",
        "UTF-16LE,false,\\n",
        "UTF-16BE,false,\\n",
        "windows-1252,false,\\r"
    })
    void readsSourcesAsEditorsSaveThem(String charset, boolean mark, String lineEnd) {
        String text = (mark ? "\ufeff" : "") + ("// a comment\n" + WORKING).replace("\n", lineEnd.translateEscapes());
        Folders.write(submission.resolve("Demo.java"), text.getBytes(Charset.forName(charset)));
        assertThat(output()).isEqualTo("caf\u00e9");
    }

    @Test
    void compilesOnlyWhatTheClassReachesAndPrefersNearbyFiles() {
        assertThat(output(
                        "one/Demo.java",
                                "package p; import q.*; "
                                        + SampleLabs.demo("", "System.out.print(Near.WORD + new Far() + Extra.WORD);"),
                        "one/Near.java",
                                "package p; class Near { static String WORD = \"near\"; } class Extra { static String WORD = \"!\"; }",
                        "another/Near.java", "package p; class Near { static String WORD = \"other\"; }",
                        "wrong-folder/Far.java",
                                "package q; public class Far { public String toString() { return \"far\"; } }",
                        "one/Broken.java", "package p; class Broken { int x = ; ",
                        "Nested.java", "class Nested { int x = " + "(".repeat(400_000) + "; }",
                        "module-info.java", "module m { requires absent; }"))
                .isEqualTo("nearfar!");
    }

    @Test
    void anErrorNamesFileLineAndMessage() {
        BuildResult build = build(
                "Demo.java",
                SampleLabs.demo("", "Part.go();"),
                "lib/Part.java",
                "class Part {\n\tstatic void go() { int n = \"x\"; }\n}");
        assertThat(((BuildResult.Broken) build).errors()).singleElement().hasToString("""
                lib/Part.java:2: incompatible types: java.lang.String cannot be converted to int
                    static void go() { int n = "x"; }
                                               ^
                Likely cause: "x" is a String, and an int is needed here. Convert the value, or change the declared type.""");
    }

    @Test
    void aFileTooBrokenToDeclareAnythingIsStillACompileError() {
        assertThat(build("Demo.java", "pubic clas Demo \u001b[2J"))
                .isInstanceOfSatisfying(BuildResult.Broken.class, broken -> {
                    assertThat(broken.errors().get(0).line()).isEqualTo(1);
                    assertThat(broken.errors().toString()).doesNotContain("\u001b");
                });
    }

    @Test
    void sourceThatDefeatsTheCompilerIsACompileError() {
        assertThat(build("Demo.java", SampleLabs.demo("", "int x = " + "(".repeat(400_000) + ";")))
                .isInstanceOf(BuildResult.Broken.class);
    }

    @Test
    void seesNeitherTheGradersClassesNorTheSubmissionsJars() {
        assertThat(build("Demo.java", SampleLabs.demo("", "org.junit.jupiter.api.Test t;")))
                .isInstanceOf(BuildResult.Broken.class);
    }

    @Test
    void anUntouchedSkeletonIsNotStartedEvenIfReformatted() {
        assertThat(build("x/Demo.java", SKELETON.replace("\n", "\r\n").replace("  ", "\t")))
                .isEqualTo(new BuildResult.NotStarted());
    }

    @Test
    void aLearnersClassWinsOverTheSkeletonAndOverANamesakeWithoutMain() {
        assertThat(output(
                        "a/Demo.java",
                        SKELETON,
                        "b/Demo.java",
                        "package list; class Demo {}",
                        "z/Demo.java",
                        WORKING,
                        "copy/Demo.java",
                        WORKING))
                .isEqualTo("caf\u00e9");
    }

    @Test
    void theReferencesInACloneOfTheCourseAreNotTheLearnersWork() {
        assertThat(build("repo/exercises/demo/src/Demo.java", SKELETON, "repo/solutions/demo/src/Demo.java", WORKING))
                .isEqualTo(new BuildResult.NotStarted());
    }

    @Test
    @org.junit.jupiter.api.condition.DisabledOnOs(org.junit.jupiter.api.condition.OS.WINDOWS)
    void aLinkToSomeoneElsesCodeIsNotFollowed(@TempDir Path elsewhere) throws IOException {
        SampleLabs.write(elsewhere, "Demo.java", WORKING);
        Files.createSymbolicLink(submission.resolve("Demo.java"), elsewhere.resolve("Demo.java"));
        Files.createSymbolicLink(submission.resolve("folder"), elsewhere);
        assertThat(complaint()).contains("Demo.java was not read: it is a link");
    }

    @Test
    void aClassWithoutMainIsPointedOut() {
        assertThat(complaint("Demo.java", "class Demo { static void Main(String[] args) {} }"))
                .contains("has no main method");
    }

    @Test
    void anOversizedSourceIsRefusedByName() {
        assertThat(complaint("Demo.java", WORKING + " ".repeat(Sources.LARGEST_FILE)))
                .contains("Demo.java was not read: it is larger than 1 MB");
    }
}
