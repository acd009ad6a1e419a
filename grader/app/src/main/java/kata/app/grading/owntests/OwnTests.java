package kata.app.grading.owntests;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import kata.app.grading.reference.Reference;
import kata.app.grading.reference.SeededBug;
import kata.engine.build.BuildResult;
import kata.engine.build.LabCompiler;
import kata.engine.build.TestCompiler;
import kata.engine.course.Lab;
import kata.engine.course.LabStage;
import kata.engine.explain.compiler.CompileError;
import kata.engine.io.Folders;
import kata.engine.judge.Checks;
import kata.engine.run.Program;
import kata.engine.run.Runner;
import kata.engine.run.process.CoverageInstrumenter;
import kata.engine.run.process.UntrustedJvm;
import kata.engine.run.sandbox.Sandbox;
import kata.engine.run.warm.ReusableWorker;
import kata.engine.run.warm.RunnerKind;
import kata.engine.sources.SourceFile;
import kata.engine.sources.Sources;
import org.jspecify.annotations.Nullable;

/** A learner's own tests of one lab, compiled. They are as untrusted as the program, and run under the same limits. */
public final class OwnTests implements AutoCloseable {
    /**
     * How the tests went on the learner's program.
     *
     * @param coverage of the learner's own code
     */
    public record OnOwnCode(List<OwnTestsResult.FailedTest> failures, CoverageReport coverage) {}

    private final Lab lab;
    private final Sources sources;
    private final Sandbox sandbox;
    private final Path folder = Folders.temporary();
    private final Path classes = folder.resolve("tests");
    private final Program.@Nullable Java own;
    private final String obstacle;

    public OwnTests(Lab lab, Sources sources, BuildResult build, Sandbox sandbox) {
        this.lab = lab;
        this.sources = sources;
        this.sandbox = sandbox;
        this.own =
                build instanceof BuildResult.Ready ready && ready.program() instanceof Program.Java java ? java : null;
        this.obstacle = own == null
                ? "There is no program of yours to compile the tests against."
                : compile(lab, sources, own, classes);
    }

    private static String compile(Lab lab, Sources sources, Program.Java own, Path classes) {
        List<SourceFile> files = sources.ownTests().stream()
                .filter(file -> file.stem().equals(lab.ownTestClass()))
                .limit(1)
                .toList();
        if (files.isEmpty()) {
            return "There is no " + lab.ownTestClass() + ".java. Write it in the lab's test folder.";
        }
        List<Path> classPath = new ArrayList<>(TestCompiler.testLibraries());
        classPath.add(own.classes());
        List<CompileError> errors = TestCompiler.compile(files, classPath, classes);
        return errors.isEmpty()
                ? ""
                : "Your tests do not compile:\n"
                        + errors.stream().limit(3).map(CompileError::toString).collect(joining("\n"));
    }

    /** Runs the tests on the reference and on each seeded bug. */
    public OwnTestsResult review(Optional<Reference> reference) {
        List<SeededBug> bugs = reference.map(Reference::bugs).orElse(List.of());
        if (own == null || !obstacle.isEmpty()) {
            return new OwnTestsResult(obstacle, 0, List.of(), hunt(bugs, bug -> false));
        }
        try (OwnTestsConnection connection = new OwnTestsConnection(lab.id(), classes, own, sandbox)) {
            List<String> tests = connection.tests();
            if (reference.isEmpty()) {
                return new OwnTestsResult("", tests.size(), List.of(), List.of());
            }
            try (LabCompiler compiler = new LabCompiler(reference.get().sources());
                    Runner runner = RunnerKind.WARM.open(compiler.build(lab).require("The reference"), sandbox);
                    ReusableWorker forBugs = new ReusableWorker(sandbox)) {
                List<OwnTestsConnection.TestOutcome> results = runAll(connection, tests, runner);
                // A test that never runs the tool is a unit test of the learner's own classes: the reference has no
                // say.
                List<String> ofTheTool = results.stream()
                        .filter(OwnTestsConnection.TestOutcome::askedForTool)
                        .map(OwnTestsConnection.TestOutcome::test)
                        .toList();
                List<OwnTestsResult.FailedTest> wrong = failures(results.stream()
                        .filter(OwnTestsConnection.TestOutcome::askedForTool)
                        .toList());
                List<OwnTestsResult.Bug> found = hunt(
                        bugs,
                        wrong.isEmpty() ? new BugDetector(lab, connection, results, forBugs)::catches : bug -> false);
                // Once more, for a test that passes only the first time that it runs.
                wrong = wrong.isEmpty() ? failures(runAll(connection, ofTheTool, runner)) : wrong;
                return new OwnTestsResult("", tests.size(), wrong, wrong.isEmpty() ? found : hunt(bugs, bug -> false));
            }
        } catch (UntrustedJvm.JvmLost e) {
            return new OwnTestsResult(
                    "Your tests could not be listed: their class " + e.getMessage(),
                    0,
                    List.of(),
                    hunt(bugs, bug -> false));
        }
    }

    /** Runs the tests on the learner's code, and writes JaCoCo's pages. Only after a review without an obstacle. */
    public OnOwnCode onOwnCode(Path pages) throws UntrustedJvm.JvmLost {
        Program.Java plain = requireNonNull(own);
        Path data = folder.resolve("jacoco.exec");
        Program.Java measured = CoverageInstrumenter.measure(plain, folder.resolve("measured"), data);
        List<OwnTestsResult.FailedTest> failures;
        try (OwnTestsConnection connection = new OwnTestsConnection(lab.id(), classes, measured, sandbox);
                Runner runner = RunnerKind.WARM.open(measured, sandbox)) {
            failures = failures(runAll(connection, connection.tests(), runner));
        }
        return new OnOwnCode(failures, CoverageReport.write(lab.id(), plain.classes(), data, sources, pages));
    }

    /** Runs the tests on mutants of the learner's code. Only after they have passed on the code itself. */
    public OwnMutants onMutants(Checks checks) throws UntrustedJvm.JvmLost {
        Program.Java program = requireNonNull(own);
        try (OwnTestsConnection connection = new OwnTestsConnection(lab.id(), classes, program, sandbox)) {
            return OwnMutants.of(checks, program, connection);
        }
    }

    private static List<OwnTestsConnection.TestOutcome> runAll(
            OwnTestsConnection connection, List<String> tests, Runner runner) {
        return tests.stream().map(test -> connection.run(test, runner)).toList();
    }

    private static List<OwnTestsResult.FailedTest> failures(List<OwnTestsConnection.TestOutcome> results) {
        return results.stream()
                .filter(result -> !result.passed())
                .map(result -> new OwnTestsResult.FailedTest(result.name(), result.failure()))
                .toList();
    }

    private List<OwnTestsResult.Bug> hunt(List<SeededBug> bugs, Predicate<SeededBug> caught) {
        // Bonus stages are optional, and so are their bugs.
        List<String> core = lab.stages().stream()
                .filter(stage -> !stage.bonus())
                .map(LabStage::id)
                .toList();
        return bugs.stream()
                .filter(bug -> core.contains(bug.stage()))
                .sorted(Comparator.comparingInt(bug -> core.indexOf(bug.stage())))
                .map(bug -> new OwnTestsResult.Bug(
                        "stage " + (core.indexOf(bug.stage()) + 1), bug.nudge(), caught.test(bug)))
                .toList();
    }

    @Override
    public void close() {
        Folders.discard(folder);
    }
}
