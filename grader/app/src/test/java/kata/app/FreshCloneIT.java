package kata.app;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import kata.engine.io.Folders;
import kata.engine.io.SavedText;
import kata.engine.os.HostSystem;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The launcher and {@code mvn test}, in a clone of the repository, as a learner meets them. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "it drives the POSIX launcher")
class FreshCloneIT {
    @TempDir
    static Path folder;

    private static Path clone;

    @BeforeAll
    static void cloneRepository() {
        clone = Checkout.throughGit(Checkout.cloneTo(folder.resolve("origin")), folder.resolve("my course"));
    }

    private static Checkout.Result mvnTest(String lab) {
        return mvnTest(List.of("-Dlab=" + lab));
    }

    private static Checkout.Result mvnTest(List<String> options) {
        List<String> command = new ArrayList<>(List.of(
                Checkout.require("mvn").toString(),
                "-B",
                "test",
                "-Dcoverage.agent="
                        + Checkout.coverageAgent().stream()
                                .map(option -> "'" + option + "'")
                                .collect(joining())));
        command.addAll(options);
        return Checkout.run(clone, command);
    }

    private static String lastLines(Checkout.Result result) {
        String plain = result.output().replaceAll("\u001b\\[[0-9;]*m", "").stripTrailing();
        return plain.substring(Math.max(plain.lastIndexOf("\n[INFO]"), plain.lastIndexOf("\n[ERROR]")));
    }

    @Test
    void mvnTestFollowsALearnerThroughALab() {
        Path source = clone.resolve("exercises/hello/src/hello/Hello.java");
        Folders.write(clone.resolve("exercises/head/src/head/Head.java"), "class Head { broken");

        for (String module : List.of("grader/harness", "grader/app", "solutions")) {
            Folders.write(clone.resolve(module + "/src/test/java/OursTest.java"), "a test of ours that is broken");
        }
        Checkout.Result untouched = mvnTest("hello");
        assertThat(untouched.status()).as(untouched.output()).isZero();
        assertThat(lastLines(untouched)).contains("not started: open exercises/hello/README.md");

        Folders.write(source, "package hello;\n" + Checkout.attempt("hello-to-stage-2"));
        Checkout.Result halfway = mvnTest("hello");
        assertThat(halfway.status()).isEqualTo(1);
        assertThat(halfway.output())
                .contains("Tests run: 4, Failures: 1, Errors: 0, Skipped: 1")
                .containsOnlyOnce("you wrote");
        assertThat(lastLines(halfway))
                .containsPattern("4\\. Refuse a wrong call +locked")
                .contains("You are at hello, stage 3 of 4.")
                .endsWith("Next: edit exercises/hello/src/hello/Hello.java, then run: mvn test -Dlab=hello");

        Checkout.copy(clone.resolve("solutions/hello/src/hello/Hello.java"), source);
        Checkout.Result done = mvnTest("hello");
        assertThat(done.status()).isZero();
        assertThat(lastLines(done)).contains("hello     done");

        Checkout.Result all = mvnTest(List.of());
        assertThat(lastLines(all)).contains("hello     done", "exercises/head/src/head/Head.java, line 1");
        assertThat(all.output()).containsPattern("kata-app .* SKIPPED");
        assertThat(lastLines(mvnTest("haed"))).contains("Did you mean 'head'?");
    }

    @Test
    @FurtherVariant
    void aNewLabIsBuiltAndItsFailingBonusStageLeavesMvnTestGreen() {
        Path manifest = clone.resolve("exercises/course.toml");
        Folders.write(
                manifest,
                ("\ufeff" + SavedText.read(manifest).replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_16LE));
        assertThat(Checkout.kataHereIn(clone, "", "new", "mytool").status()).isZero();
        Path lab = clone.resolve("exercises/mytool");
        Checkout.copy(clone.resolve("solutions/mytool/src"), lab.resolve("src"));
        Folders.write(
                lab.resolve("lab.toml"),
                SavedText.read(lab.resolve("lab.toml"))
                        + "[[stage]]\nid = 'more'\ntitle = 'More'\npoints = 5\nbonus = true\nhints = ['a', 'b', 'c']\n");
        Folders.write(lab.resolve("cases/more.toml"), "[[case]]\nname = 'impossible'\nstdout = 'never'\n");

        Checkout.Result result = mvnTest("mytool");

        assertThat(result.status()).as(result.output()).isZero();
        assertThat(lastLines(result)).contains("mytool    done, with 0 of 1 bonus stage");
    }

    @Test
    void theLauncherBuildsOnlyWhenTheGraderChanges() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("linked-kata"), clone.resolve("kata"));
        List<String> version = List.of(link.toString(), "--version");
        assertThat(Checkout.run(folder, version).output())
                .contains("building the grader")
                .containsPattern("kata \\d");

        Folders.write(clone.resolve("exercises/cp/src/cp/Extra.java"), "does not compile");
        Folders.write(clone.resolve("exercises/cp/test/cp/MyCpTest.java"), "does not compile");
        Folders.write(folder.resolve("Hello.java"), Checkout.attempt("hello-to-stage-2"));
        assertThat(Checkout.run(folder, List.of("my course/kata", "grade", "Hello.java", "--lab", "hello"))
                        .output())
                .contains("Total: 40 of 100")
                .doesNotContain("building");

        Checkout.edit(clone.resolve("exercises/course.toml"), "title = \"", "title = \"New ");
        // It is enough to see that it would.
        Path maven = Files.createSymbolicLink(
                Files.createDirectory(folder.resolve("bin")).resolve("mvn"), Checkout.require("false"));
        assertThat(Checkout.run(folder, Map.of("PATH", maven.getParent() + ":" + System.getenv("PATH")), version)
                        .output())
                .contains("building the grader", "The build failed");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "                                                        | holds no Java",
                "echo 'java version \"1.8.0_392\"' >&2                   | Java 8 is too old",
                "echo 'openjdk version \"11.0.2\"' >&2                   | Java 11 is too old",
                "echo 'openjdk version \"21\"' >&2; [ $1 = -version ]    | This Java has no compiler"
            })
    void aJavaThatWillNotDoGetsOneSentence(String script, String complaint, @TempDir Path home) {
        Checkout.copy(Checkout.ROOT.resolve("kata"), home.resolve("kata"));
        if (script != null) {
            Folders.write(home.resolve("bin/java"), "#!/bin/sh\n" + script + "\n");
            assertThat(home.resolve("bin/java").toFile().setExecutable(true)).isTrue();
        }
        Checkout.Result result = Checkout.run(home, Map.of("JAVA_HOME", home.toString()), List.of("./kata", "grade"));
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.output())
                .contains(complaint, "install a JDK, version 17 or newer")
                .hasLineCount(1);
    }

    @Test
    void theJarRefusesAJavaWithoutACompiler() {
        Checkout.Result result = Checkout.run(
                folder,
                List.of(HostSystem.JAVA.toString(), "--limit-modules", "java.base", "-jar", Checkout.JAR.toString()));
        assertThat(result)
                .isEqualTo(new Checkout.Result(
                        2, "kata: This Java has no compiler: install a JDK, version 17 or newer, not just a JRE.\n"));
    }
}
