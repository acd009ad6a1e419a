package kata.app.systems;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import kata.app.Checkout;
import kata.app.files.Json;
import kata.engine.io.ClassPathFiles;
import kata.engine.io.Fingerprint;
import kata.engine.io.Folders;
import kata.engine.os.HostSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

@EnabledIfSystemProperty(named = "exhaustive", matches = ".*", disabledReason = "each import takes a minute")
class EditorIT {
    @TempDir
    Path folder;

    @Test
    void aCloneImportsEvenWithoutOurSettings() throws IOException {
        Path clone = Checkout.throughGit(Checkout.cloneTo(folder.resolve("origin")), folder.resolve("my course"));
        assertThat(kata(clone, "--version")).contains("building");
        String built = mavensClasses(clone);
        try (JavaServer server = new JavaServer(clone, Map.of(), folder)) {
            assertImported(server, clone);
            assertRunsTests(server, clone);
            assertMarksATypo(server, clone);
        }
        assertThat(mavensClasses(clone)).isEqualTo(built);
        assertThat(kata(clone, "--version")).doesNotContain("building");
    }

    @Test
    void aHandoutImports() throws IOException {
        assertThat(Checkout.kata(folder, "handout", "made", "--with-jar").status())
                .isZero();
        Path clone = Checkout.throughGit(folder.resolve("made"), folder.resolve("my labs"));
        try (JavaServer server =
                new JavaServer(clone, Json.read(clone.resolve(".vscode/settings.json"), Map.class), folder)) {
            assertImported(server, clone);
            assertMarksATypo(server, clone);
        }
    }

    private static void assertImported(JavaServer server, Path project) throws IOException {
        boolean built = server.rebuild();
        assertThat(server.marks())
                .filteredOn(mark -> mark.startsWith("1") || mark.contains("/exercises"))
                .isEmpty();
        assertThat(server.statuses()).contains("ProjectStatus: OK").noneMatch(status -> status.startsWith("Error"));
        assertThat(built).isTrue();
        assertThat(Checkout.git(project, "status", "--short")).isEmpty();
    }

    private static void assertMarksATypo(JavaServer server, Path project) throws IOException {
        Path source = project.resolve("exercises/hello/src/hello/Hello.java");
        Folders.write(
                source,
                "package hello;\npublic class Hello { public static void main(String[] args) {\nSystem.out.printn(1);\n} }");
        server.open(source);
        server.waitUntil(() ->
                server.marks().stream().anyMatch(mark -> mark.matches("1 .*/Hello.java .*printn.* is undefined.*")));
        assertThat(server.completions(source, 2, "System.out.pri".length()))
                .anyMatch(label -> label.startsWith("println"));
    }

    private static void assertRunsTests(JavaServer server, Path project) throws IOException {
        Path tests = project.resolve("exercises/hello/test/hello");
        Folders.write(
                project.resolve("exercises/hello/src/hello/Hello.java"),
                "package hello; public class Hello { public static void main(String[] args) { System.out.println(\"Hello World\"); } }");
        // Maven judges while the editor builds.
        CompletableFuture<Checkout.Result> maven = CompletableFuture.supplyAsync(
                () -> Checkout.run(project, List.of(Checkout.require("mvn").toString(), "-B", "test", "-Dlab=hello")));
        do {
            assertThat(server.rebuild()).isTrue();
        } while (!maven.isDone());
        List<Path> classPath = new ArrayList<>(server.testClassPath(tests.resolve("HelloTest.java")));
        classPath.add(ClassPathFiles.of(EditorTestRun.class).asJar("editor-run"));
        for (Path workingFolder : List.of(project, project.resolve("exercises"))) {
            String screen = runTests(workingFolder, classPath, "hello.HelloTest")
                    .replace("0 passed", "")
                    .strip();
            assertThat(screen).startsWith("hello, stage 1 of 4").contains("you wrote   Hello World");
            assertThat(maven.join().output()).contains(screen);
            assertThat(runTests(workingFolder, classPath, "hello.MyHelloTest"))
                    .contains("$ hello\n", "you wrote   Hello World");
        }
    }

    private static String runTests(Path workingFolder, List<Path> classPath, String testClass) {
        return Checkout.run(
                        workingFolder,
                        List.of(
                                HostSystem.JAVA.toString(),
                                "-XX:TieredStopAtLevel=1",
                                "-cp",
                                HostSystem.classPath(classPath),
                                EditorTestRun.class.getName(),
                                testClass))
                .output();
    }

    private static String mavensClasses(Path project) {
        Fingerprint all = new Fingerprint();
        Folders.filesEnding(project.resolve("grader/app/target/classes"), "")
                .forEach(file -> all.add(Folders.read(file)));
        return all.hex();
    }

    private static String kata(Path project, String argument) {
        return Checkout.run(project, List.of("./kata", argument)).output();
    }
}
