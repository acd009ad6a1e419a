package kata.app.hosted;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import kata.app.Checkout;
import kata.app.FurtherVariant;
import kata.app.files.Json;
import kata.engine.io.Folders;
import kata.engine.io.SavedText;
import kata.engine.os.ProcessTable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each bundle, unpacked as its platform does it, and run by its real entry script. */
class ExportIT {
    private static final Map<String, String> CLASSROOM = Map.of(
            "CLASSROOM",
            "cs1",
            "ASSIGNMENT",
            "tools",
            "ASSIGNMENT_TYPE",
            "individual",
            "OWNER",
            "sample",
            "SUBMISSION_TAG",
            "submit/2026-03-01T20-00-00Z-abc1234",
            "COMMIT_URL",
            "https://example.com/c",
            "RELEASE_URL",
            "https://example.com/r",
            "REVIEW_URL",
            "https://example.com/v");

    @TempDir
    static Path author;

    @TempDir
    Path folder;

    @BeforeAll
    static void exportBundles() throws IOException {
        Checkout.courseOf(author.resolve("course"), "hello");
        Checkout.edit(
                author.resolve("course/exercises/course.toml"),
                "labs = ",
                "due = 2030-01-01T00:00:00Z\nlate = { percent_per_day = 10 }\nlabs = ");
        Folders.write(
                author.resolve("hidden/hello/names.toml"),
                "[[case]]\nname = 'a hidden one'\nargs = ['swordfish']\nstdout = \"Hello swordfish\\n\"\n");
        assertThat(List.of(
                        Checkout.kata(
                                author,
                                "export",
                                "gradescope",
                                "gradescope.zip",
                                "--course",
                                "course",
                                "--hidden",
                                "hidden"),
                        Checkout.kata(author, "export", "classroom50", "classroom50.zip", "--course", "course")))
                .allMatch(result -> result.status() == 0);
        // Gradescope runs this once, and gives each submission a copy of the image.
        runScript(unpack("gradescope", author.resolve("image")).resolve("setup.sh"), Map.of());
    }

    private static void runScript(Path script, Map<String, String> env) {
        Checkout.Result result = Checkout.run(author, env, List.of(script.toString()));
        assertThat(result.status()).as(result.output()).isZero();
    }

    @BeforeEach
    void letOtherUsersIn() throws IOException {
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxr-xr-x"));
    }

    private static Map<String, String> withCoverage(Map<String, String> env) {
        Map<String, String> more = new HashMap<>(env);
        more.put(
                "JAVA_TOOL_OPTIONS",
                Checkout.coverageAgent().stream()
                        .map(option -> '"' + option + '"')
                        .collect(joining()));
        return more;
    }

    static Stream<Arguments> work() {
        return Stream.of(
                        Arguments.of("partial", 40, "you wrote", "you wrote"),
                        Arguments.of("broken", 0, "Hello.java, line 1", "Hello.java:1"))
                .limit(Checkout.takesAll() ? 2 : 1);
    }

    private static String source(String kind) {
        return switch (kind) {
            case "full" -> SavedText.read(Checkout.ROOT.resolve("solutions/hello/src/hello/Hello.java"));
            case "partial" -> Checkout.attempt("hello-to-stage-2");
            default -> "class Hello { broken";
        };
    }

    private static Path unpack(String service, Path into) throws IOException {
        Path bundle = Files.createDirectories(into);
        assertThat(Checkout.run(
                                bundle,
                                List.of(
                                        Checkout.require("unzip").toString(),
                                        "-q",
                                        author.resolve(service + ".zip").toString()))
                        .status())
                .isZero();
        assertThat(Folders.filesEnding(bundle, ""))
                .map(Path::toString)
                .noneMatch(name -> name.matches(".*/(solutions|bugs|src)/.*"));
        return bundle;
    }

    private JsonNode onGradescope(String source, String submitted) throws IOException {
        Path bundle = folder.resolve("autograder/source");
        Checkout.copy(author.resolve("image"), bundle);
        Path root = bundle.getParent();
        Checkout.copy(bundle.resolve("run_autograder"), root.resolve("run_autograder"));
        Folders.write(root.resolve("submission/Hello.java"), source);
        Folders.write(
                root.resolve("submission_metadata.json"),
                "{\"created_at\": \"" + submitted
                        + "T14:22:32.365935-07:00\", \"assignment\": {\"due_date\": \"2026-03-02T23:00:00.000000-07:00\"}, \"users\": [{\"email\": \"s@example.edu\"}]}");
        // Root gets Gradescope's own conditions: no bubblewrap. Anybody else needs it to keep the program out.
        boolean asRoot = System.getProperty("user.name").equals("root");
        if (!asRoot) {
            Checkout.requireSandbox();
        }
        Map<String, String> env =
                withCoverage(asRoot ? Map.of("PATH", Checkout.pathWithoutBubblewrap(folder.resolve("bin"))) : Map.of());
        runScript(root.resolve("run_autograder"), env);
        JsonNode results = Json.read(root.resolve("results/results.json"), JsonNode.class);
        assertThat(results.path("output").asText()).contains("sandbox: " + (asRoot ? "user" : "bubblewrap"));
        return results;
    }

    @ParameterizedTest
    @MethodSource("work")
    void gradescopeGetsValidResults(String kind, double score, String feedback) throws IOException {
        JsonNode results = onGradescope(source(kind), "2026-03-01");
        assertThat(results.get("score").doubleValue()).isEqualTo(score);
        assertThat(results.get("output_format").asText()).isEqualTo("text");
        assertThat(results.get("tests")).hasSize(4).allSatisfy(test -> {
            assertThat(test.fieldNames())
                    .toIterable()
                    .containsExactly(
                            "name", "number", "score", "max_score", "status", "output", "output_format", "visibility");
            assertThat(test.get("number").textValue()).matches("1\\.\\d");
            assertThat(test.get("score").doubleValue())
                    .isBetween(0.0, test.get("max_score").doubleValue());
            assertThat(test.get("status").asText())
                    .isEqualTo(
                            test.get("score").doubleValue()
                                            == test.get("max_score").doubleValue()
                                    ? "passed"
                                    : "failed");
            assertThat(test.get("output_format").asText()).isEqualTo("text");
        });
        assertThat(results.toString()).contains(feedback).doesNotContain("swordfish");
    }

    @Test
    void onGradescopeAProgramReachesNeitherBundleNorResultsAndLatenessCosts() throws IOException {
        Path root = folder.resolve("autograder");
        String spy =
                "for (String path : new String[] {\"%1$s/source/hidden/hello/names.toml\", \"%1$s/source/kata.jar\", \"%1$s/results\", \"%1$s/submission_metadata.json\"})"
                                .formatted(root)
                        + " if (new java.io.File(path).canRead() || new java.io.File(path).canWrite()) System.out.println(path); int status = run(args);";
        JsonNode results = onGradescope(source("full").replace("int status = run(args);", spy), "2026-03-04");
        assertThat(results.get("output").asText()).contains("Score: 100 of 100", "penalty of 20% for 2 days");
        assertThat(results.get("score").doubleValue()).isEqualTo(80);
        assertThat(results.get("tests"))
                .allMatch(test -> test.get("status").asText().equals("passed"));
    }

    @ParameterizedTest
    @MethodSource("work")
    void classroom50GetsAValidResult(String kind, int score, String inText, String inMarkdown) throws IOException {
        Path bundle = unpack("classroom50", folder.resolve("bundle"));
        Path checkout = folder.resolve("checkout");
        Folders.write(checkout.resolve("Hello.java"), source(kind));
        Folders.write(checkout.resolve("result.json/planted"), "{\"score\": 100}");
        String git = Checkout.require("git").toString();
        Checkout.run(checkout, List.of(git, "init", "-q"));
        Checkout.run(
                checkout,
                Map.of("GIT_COMMITTER_DATE", "2026-03-01T20:00:00Z"),
                List.of(
                        git,
                        "-c",
                        "user.name=Sample",
                        "-c",
                        "user.email=s@example.edu",
                        "commit",
                        "--allow-empty",
                        "-m",
                        "work"));
        Map<String, String> env = withCoverage(CLASSROOM);
        env.put("CLASSROOM50_BUNDLE_DIR", bundle.toString());

        Checkout.Result run = Checkout.run(
                checkout,
                env,
                List.of(
                        Checkout.require("python3").toString(),
                        bundle.resolve("autograder.py").toString()));

        assertThat(run.status()).as(run.output()).isZero();
        JsonNode result = Json.read(checkout.resolve("result.json"), JsonNode.class);
        assertThat(result.fieldNames())
                .toIterable()
                .containsExactly(
                        "schema",
                        "classroom",
                        "assignment",
                        "assignment_type",
                        "owner",
                        "submission",
                        "commit",
                        "release",
                        "review",
                        "datetime",
                        "score",
                        "max-score",
                        "tests");
        assertThat(Stream.of("schema", "owner", "datetime", "score", "max-score")
                        .map(key -> result.get(key).asText()))
                .containsExactly(
                        "classroom50/result/v1", "sample", "2026-03-01T20:00:00Z", Integer.toString(score), "100");
        assertThat(result.get("tests")).hasSize(4).allSatisfy(test -> {
            assertThat(test.get("test-name").textValue()).startsWith("hello ");
            assertThat(test.get("score").isInt()
                            && test.get("max-score").isInt()
                            && test.get("passed").isBoolean())
                    .isTrue();
            assertThat(test.get("score").intValue())
                    .isBetween(0, test.get("max-score").intValue());
        });
        assertThat(checkout.resolve("release-body.md")).content().contains("hello", inMarkdown);
    }

    @Test
    void aPublicBundleTakesNoSecretsAndFitsWithEveryLab() {
        assertThat(Checkout.kataHere(
                                "export", "classroom50", folder.resolve("b.zip"), "--hidden", author.resolve("hidden"))
                        .output())
                .contains("cannot hold hidden cases");
        assertThat(folder.resolve("b.zip")).doesNotExist();
        assertThat(Checkout.kata(folder, "export", "classroom50", "b.zip", "--all")
                        .status())
                .isZero();
        assertThat(folder.resolve("b.zip").toFile().length()).isLessThan(10L << 20);
    }

    @Test
    @FurtherVariant
    void onGradescopeAProgramThatCouldStartTheRealToolIsFlagged() throws IOException {
        assumeTrue(ProcessTable.isRoot(), "only root gets Gradescope's conditions");
        JsonNode results = onGradescope(
                source("full")
                        .replace(
                                "int status = run(args);",
                                "if (args.length > 99) new ProcessBuilder(args); int status = run(args);"),
                "2026-03-01");
        assertThat(results.get("output").asText()).contains("For review: The code can start another program");
        assertThat(results.at("/tests/0/name").asText()).isEqualTo("For review");
    }
}
