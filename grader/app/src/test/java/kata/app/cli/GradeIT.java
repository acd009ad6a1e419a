package kata.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kata.app.Checkout;
import kata.app.author.RealTools;
import kata.app.files.Json;
import kata.app.grading.Report;
import kata.engine.course.Course;
import kata.engine.io.Folders;
import kata.engine.judge.CheckResult;
import kata.engine.judge.LabResult;
import kata.engine.judge.StageResult;
import kata.engine.run.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GradeIT extends InProcess {
    private static final Path SOLUTIONS = Checkout.ROOT.resolve("solutions");

    private static List<CheckResult> checks(LabResult lab) {
        return lab.core().stream().flatMap(stage -> stage.checks().stream()).toList();
    }

    @Test
    void theReferencesEarnEveryPoint() throws IOException {
        Report report = grade(SOLUTIONS, "--fail-under", 100, Checkout.EXHAUSTIVE ? "--all" : "--lab=hello");
        assertThat(report.score())
                .isEqualTo(report.max())
                .isEqualTo(100
                        * (Checkout.EXHAUSTIVE
                                ? Course.read(Checkout.ROOT).labIds().size()
                                : 1));
        assertThat(out.getText()).contains("Total: " + report.max() + " of " + report.max());
    }

    @Test
    void aFreshCloneIsNotStartedAlthoughItHoldsTheReferences() throws IOException {
        Report report = grade(Checkout.cloneTo(folder.resolve("clone")), "--all");
        assertThat(report.score()).isZero();
        assertThat(report.labs()).extracting(LabResult::status).containsOnly(LabResult.LabStatus.NOT_STARTED);
        assertThat(out.getText()).contains("0 of 100   not started", "Total: 0 of ");
    }

    @Test
    void reportJsonKeepsItsContract() throws IOException {
        grade(folder, "--lab", "hello", "--seed", 42);
        JsonNode report = Json.read(folder.resolve(".reports/report.json"), JsonNode.class);
        assertThat(Stream.of(
                                "/format",
                                "/score",
                                "/max",
                                "/seed",
                                "/labs/0/id",
                                "/labs/0/status",
                                "/labs/0/stages/0/id",
                                "/labs/0/stages/0/bonus",
                                "/labs/0/stages/0/standard",
                                "/labs/0/stages/0/max",
                                "/labs/0/stages/0/checks/0/id",
                                "/labs/0/stages/0/checks/0/kind",
                                "/labs/0/stages/0/checks/0/status")
                        .map(pointer -> report.at(pointer).asText()))
                .containsExactly(
                        "1",
                        "0.0",
                        "100",
                        "42",
                        "hello",
                        "missing",
                        "world",
                        "false",
                        "false",
                        "10",
                        "greets-the-world",
                        "golden",
                        "blocked");
    }

    @Test
    void aFirstAttemptEarnsPartialCreditAndHearsWhy() throws IOException {
        Folders.write(folder.resolve("Head.java"), Checkout.attempt("head-by-lines"));
        Folders.write(folder.resolve("Hello.java"), "class Hello {\n  int x = ;\n}");
        Report report = grade(folder, "--lab", "head", "--lab", "hello");
        assertThat(report.labs().get(0).status()).isEqualTo(LabResult.LabStatus.COMPILE_ERROR);
        assertThat(report.labs().get(1).score()).isStrictlyBetween(30.0, 90.0);
        assertThat(out.getText())
                .contains(
                        "Hello.java, line 2",
                        "javac says: illegal start of expression",
                        "readLine(), drops the line ending");
        assertThat(kata("grade", folder, "--lab", "hello", "--fail-under", "0.5"))
                .isEqualTo(1);
    }

    @Test
    void bothRunnersGiveTheSameReport() throws IOException {
        Folders.write(folder.resolve("Hello.java"), Checkout.attempt("hello-to-stage-2"));
        assertThat(grade(folder, "--lab", "hello", "--runner", "process")).isEqualTo(grade(folder, "--lab", "hello"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"echo", "busybox echo"})
    void aRealToolPassesEveryStandardStage(String command) throws IOException {
        Checkout.require(command.split(" ")[0]);
        Checkout.requireThat(RealTools.gnu("echo").isPresent(), "GNU echo is not installed");
        String gnu = ((Program.Executable) RealTools.gnu("echo").orElseThrow())
                .words()
                .get(0);
        Report report = grade("--exec", "echo=" + (command.equals("echo") ? gnu : command));
        assertThat(report.labs()).extracting(LabResult::id).containsExactly("echo");
        assertThat(report.labs().get(0).stages())
                .filteredOn(StageResult::standard)
                .isNotEmpty()
                .allMatch(StageResult::passed);
    }

    @Test
    void eachWayOfGoingWrongFailsItsOwnCheckAndGradingGoesOn() throws IOException {
        Folders.write(folder.resolve("Hello.java"), Checkout.attempt("hello-with-traps"));
        LabResult lab = grade(folder, "--lab", "hello").labs().get(0);
        Map<String, String> failures = checks(lab).stream()
                .filter(CheckResult::failed)
                .collect(Collectors.toMap(CheckResult::id, check -> check.status() + " " + check.message()));
        assertThat(failures).hasSize(5);
        assertThat(failures.get("greets-the-same-name-twice"))
                .startsWith("FAILED")
                .contains("printed far too much");
        assertThat(failures.get("greets-names-beyond-ascii"))
                .startsWith("FAILED")
                .contains("ran out of stack");
        assertThat(failures.get("takes-a-name-as-plain-text"))
                .startsWith("FAILED")
                .contains("ran out of memory");
        assertThat(failures.get("greets-an-empty-name")).startsWith("FAILED").contains("(nothing)");
        assertThat(failures.get("uses-greeting-for-the-world-too"))
                .startsWith("TIMEOUT")
                .contains("did not finish within 3 seconds");
        assertThat(lab.stages().get(3).passed()).isTrue();
    }

    @Test
    void theJarGivesTheSameReportUnderTheCLocale() throws IOException {
        Path submission = folder.resolve("Zo\u00eb's \"work\"");
        Checkout.copy(SOLUTIONS.resolve("hello/src"), submission);
        Checkout.Result result = Checkout.run(
                Path.of("").toAbsolutePath(),
                Map.of("LC_ALL", "C"),
                Checkout.jar(
                        "grade",
                        submission.toString(),
                        "--lab",
                        "hello",
                        "--out",
                        folder.resolve("c").toString()));
        assertThat(result.status()).as(result.output()).isZero();
        assertThat(Json.read(folder.resolve("c/report.json"), Report.class))
                .isEqualTo(grade(submission, "--lab", "hello"));
    }
}
