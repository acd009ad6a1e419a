package kata.app.author.handout;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import kata.app.Checkout;
import kata.app.FurtherVariant;
import kata.app.WatchSession;
import kata.engine.course.Course;
import kata.engine.io.Folders;
import kata.engine.io.SavedText;
import kata.engine.judge.Check;
import kata.engine.judge.Checks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HandoutIT {
    @TempDir
    Path folder;

    private List<String> files(Path top) {
        return Folders.filesEnding(top, "").stream()
                .map(file -> Folders.relative(top, file))
                .toList();
    }

    @Test
    void theJarAloneWritesARepositoryThatWorks() {
        assertThat(Checkout.kata(folder, "handout", "for students", "--lab", "hello", "--lab", "cp")
                        .status())
                .isZero();
        Path handout = folder.resolve("for students");
        assertThat(files(handout))
                .contains(
                        "README.md",
                        ".gitignore",
                        ".vscode/launch.json",
                        ".devcontainer/devcontainer.json",
                        ".github/workflows/grade-push.yml",
                        "docs/learners.md",
                        "exercises/cp/src/cp/Cp.java",
                        "exercises/hello/test/hello/MyHelloTest.java")
                .noneMatch(
                        name -> name.matches(
                                "kata.jar|solutions/.*|.*steps.*|.*/bugs/.*|exercises/head/.*|\\.git/.*|grader/\\w+/src/test/.*|.*grade-class.*"));

        Folders.write(
                handout.resolve("exercises/hello/src/hello/Hello.java"),
                "package hello;\n" + Checkout.attempt("hello-to-stage-2"));
        Checkout.Result maven =
                Checkout.run(handout, List.of(Checkout.require("mvn").toString(), "-B", "test"));
        assertThat(maven.output())
                .contains("You are at hello, stage 3 of 4.", "not started: open exercises/cp/README.md");
        // FreshCloneIT has the launcher build these same files every day.
        assertThat(files(Checkout.ROOT.resolve("grader/app")))
                .filteredOn(name -> name.matches("pom.xml|src/(main|boot)/.*"))
                .isNotEmpty()
                .allSatisfy(name -> assertThat(handout.resolve("grader/app/" + name))
                        .hasSameBinaryContentAs(Checkout.ROOT.resolve("grader/app/" + name)));
        if (Checkout.EXHAUSTIVE) {
            assertThat(Checkout.run(handout, List.of("./kata", "grade")).output())
                    .contains("Total: 40 of 200");
        }
    }

    @Test
    void anUpdateBringsNewTestsAndKeepsTheLearnersFiles() {
        Path course = Checkout.courseOf(folder.resolve("course"), "hello", "head");
        Checkout.edit(
                course.resolve("exercises/course.toml"),
                "labs = ",
                "due = 2030-01-01T00:00:00Z\nextensions = { sample = 2030-02-01T00:00:00Z }\nlabs = ");
        Folders.write(course.resolve("exercises/hello/src/hello/Hello.java"), "the instructor's own try");
        Folders.write(course.resolve("exercises/hello/test/hello/Old.java"), "class Old {}");
        Path handout = folder.resolve("handout");
        assertThat(Checkout.kataHere("handout", handout, "--course", course, "--lab", "hello")
                        .status())
                .isZero();
        assertThat(handout.resolve("exercises/course.toml")).content().doesNotContain("extensions", "head");
        assertThat(handout.resolve("exercises/hello/src/hello/Hello.java"))
                .content()
                .contains("not written yet");

        List<String> own = List.of(
                "exercises/hello/src/hello/Hello.java",
                "exercises/hello/src/hello/More.java",
                "exercises/hello/test/hello/MyHelloTest.java",
                "notes.txt");
        own.forEach(name -> Folders.write(handout.resolve(name), "mine"));
        Folders.write(handout.resolve("exercises/hello/cases/names.toml"), "edited");
        Folders.discard(course.resolve("exercises/hello/test/hello/Old.java"));
        Checkout.edit(course.resolve("exercises/hello/README.md"), "# hello", "# hello, revised");
        Checkout.edit(course.resolve("exercises/hello/.skeleton/hello/Hello.java"), "not written", "not revised");

        assertThat(Checkout.kataHere("handout", handout, "--course", course, "--lab", "head")
                        .output())
                .contains("holds hello, head", "removed 1", "names.toml.1");
        assertThat(own).allSatisfy(name -> assertThat(handout.resolve(name)).hasContent("mine"));
        assertThat(handout.resolve("exercises/hello/README.md")).content().contains("revised");
        assertThat(handout.resolve("exercises/hello/cases/names.toml"))
                .hasSameTextualContentAs(course.resolve("exercises/hello/cases/names.toml"));
        assertThat(handout.resolve(".kata/backups/handout/exercises/hello/cases/names.toml.1"))
                .hasContent("edited");

        Checkout.edit(course.resolve("exercises/head/.skeleton/head/Head.java"), "not written", "not revised");
        assertThat(Checkout.kataHere("handout", handout, "--course", course).output())
                .contains("holds hello, head: wrote 2 files");
        assertThat(Checkout.kataHereIn(handout, "", "test", "head").output()).contains("not started");
    }

    @Test
    void aStudentsCopyOffersOnlyWhatWorksThere() {
        Path handout = folder.resolve("handout");
        assertThat(Checkout.kataHere("handout", handout, "--lab", "cp").status())
                .isZero();
        String manual = SavedText.read(handout.resolve("docs/learners.md"));
        assertThat(manual)
                .contains("./kata watch cp", "MyCpTest")
                .doesNotContain("solution", "reference", "hello", "head", "<!--", "](");
        String check = Pattern.compile("replay cp ([\\w-]+)")
                .matcher(manual)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
        assertThat(Checks.load(Course.read(handout).lab("cp")).all())
                .map(Check::id)
                .contains(check);
        assertThat(Checkout.kataHereIn(handout, "", "--help").output())
                .contains("replay")
                .doesNotContain("solution", "record");
        assertThat(Checkout.kataHereIn(handout, "", "run", "--help").output()).doesNotContain("--solution");
        assertThat(Checkout.kataHereIn(Checkout.ROOT, "", "run", "--help").output())
                .contains("--solution");
        Folders.write(
                handout.resolve(".kata/hints.json"),
                "{\"format\": 1, \"shown\": {\"cp/"
                        + Course.read(handout).lab("cp").stageIds().get(0) + "\": 2}}");
        assertThat(Checkout.kataHereIn(handout, "", "hint").output())
                .contains("That was the last one", "exercises/cp/README.md")
                .doesNotContain("solution");
    }

    @Test
    void aCourseIsNeverMistakenForAHandout() {
        Checkout.Result result = Checkout.kataHere("handout", Checkout.courseOf(folder, "hello"));
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.output()).contains("is no handout");
        assertThat(folder.resolve("README.md")).doesNotExist();
    }

    @Test
    @FurtherVariant
    void withTheJarAJdkIsEnough() throws IOException, InterruptedException {
        assertThat(Checkout.kata(folder, "handout", "made", "--lab", "hello", "--with-jar")
                        .status())
                .isZero();
        assertThat(Checkout.kata(folder, "handout", "made", "--lab", "cp").output())
                .contains("removed 0");
        Path clone = Checkout.throughGit(folder.resolve("made"), folder.resolve("Zo\u00eb's labs"));
        assertThat(clone.resolve("kata.jar")).hasSameBinaryContentAs(Checkout.JAR);
        assertThat(Files.size(Checkout.JAR)).isLessThan(20_000_000);
        Path tools = Files.createDirectory(folder.resolve("bin"));
        for (String name : List.of("dirname", "cksum", "tr", "find", "mkdir", "mv")) {
            Files.createSymbolicLink(tools.resolve(name), Checkout.require(name));
        }
        Map<String, String> env = Map.of("PATH", tools.toString(), "JAVA_HOME", System.getProperty("java.home"));
        Path source = clone.resolve("exercises/hello/src/hello/Hello.java");
        Folders.write(source, Checkout.attempt("hello-to-stage-2"));
        assertThat(Checkout.run(clone, env, List.of("./kata", "test")).output())
                .startsWith("hello")
                .contains("stage 3 of 4");
        try (WatchSession watch = new WatchSession(clone, env, List.of("./kata", "watch"))) {
            watch.await("stage 3 of 4");
            Checkout.copy(Checkout.ROOT.resolve("solutions/hello/src/hello/Hello.java"), source);
            watch.await("Done! Press n");
            assertThat(watch.quit()).isZero();
        }
        assertThat(Checkout.git(clone, "status", "--short").strip())
                .isEqualTo("M exercises/hello/src/hello/Hello.java");
    }
}
