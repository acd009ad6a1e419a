package kata.app.systems;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import kata.app.Checkout;
import kata.app.WatchSession;
import kata.app.files.Json;
import kata.app.grading.Report;
import kata.engine.io.Folders;

/** A folder on drive C: of the prefix that .ci/windows-jdk made, with a blank and an accent in its name. */
final class Wine implements AutoCloseable {
    private final Path prefix = Checkout.requireFolder("KATA_WINE_PREFIX", "a Wine prefix with a JDK");
    private final String wine = Checkout.require("wine").toString();
    private final Map<String, String> env =
            Map.of("WINEPREFIX", prefix.toString(), "WINEDEBUG", "-all", "JAVA_HOME", "C:\\jdk");
    final Path folder;

    Wine() throws IOException {
        folder = Files.createTempDirectory(prefix.resolve("drive_c"), "cours de Zo\u00eb ");
        Checkout.copy(Checkout.JAR, folder.resolve("kata.jar"));
    }

    Checkout.Result java(Path in, String... args) {
        return run(in, List.of(wine, "C:\\jdk\\bin\\java.exe", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"), args);
    }

    /** Grades a folder in this one by the jar's own course. */
    Report grade(String submission, String... options) throws IOException {
        Checkout.Result result = java(
                folder,
                Stream.concat(Stream.of("-jar", "kata.jar", "grade", submission, "--out", "out"), Stream.of(options))
                        .toArray(String[]::new));
        assertThat(result.status()).as(result.output()).isZero();
        return Json.read(folder.resolve("out/report.json"), Report.class);
    }

    Checkout.Result kataCmd(Path in, String... args) {
        return run(in, List.of(wine, "cmd", "/c", "kata.cmd"), args);
    }

    WatchSession watch(Path in) throws IOException {
        return new WatchSession(in, env, List.of(wine, "cmd", "/c", "kata.cmd", "watch"));
    }

    /** Wine's cmd cannot run mvn.cmd, so this does what that script does. It uses what Maven on Linux has fetched. */
    Checkout.Result maven(Path in, String... args) {
        return java(
                in,
                Stream.concat(
                                Stream.of(
                                        "-cp",
                                        "C:\\maven\\boot\\plexus-classworlds-2.6.0.jar",
                                        "-Dmaven.home=C:\\maven",
                                        "-Dclassworlds.conf=C:\\maven\\bin\\m2.conf",
                                        "-Dmaven.multiModuleProjectDirectory=.",
                                        "org.codehaus.plexus.classworlds.launcher.Launcher",
                                        "-B",
                                        "--offline",
                                        "--legacy-local-repository",
                                        "-Dmaven.repo.local=Z:" + System.getProperty("user.home") + "/.m2/repository"),
                                Stream.of(args))
                        .toArray(String[]::new));
    }

    private Checkout.Result run(Path in, List<String> start, String... args) {
        Checkout.Result result = Checkout.run(
                in, env, Stream.concat(start.stream(), Stream.of(args)).toList());
        return new Checkout.Result(result.status(), result.output().replace("\r\n", "\n"));
    }

    /** Each check that ran and did not pass, with its screen. */
    static List<String> failures(Report report) {
        return report.labs().stream()
                .flatMap(lab -> lab.stages().stream()
                        .flatMap(stage -> stage.failures().stream())
                        .map(check -> lab.id() + " " + check.id() + "\n" + check.message()))
                .toList();
    }

    @Override
    public void close() {
        Folders.discard(folder);
    }
}
