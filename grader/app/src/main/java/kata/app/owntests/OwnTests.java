package kata.app.owntests;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import kata.app.author.Reference;
import kata.app.author.SeededBug;
import kata.engine.build.Build;
import kata.engine.build.Builder;
import kata.engine.build.CompileError;
import kata.engine.build.SourceFile;
import kata.engine.build.Sources;
import kata.engine.build.TestCompiler;
import kata.engine.course.Lab;
import kata.engine.course.LabStage;
import kata.engine.io.Folders;
import kata.engine.run.Coverage;
import kata.engine.run.Guest;
import kata.engine.run.Program;
import kata.engine.run.Runner;
import kata.engine.run.Sandbox;
import org.jspecify.annotations.Nullable;

/** A learner's own tests of one lab, compiled. They are as untrusted as the program, and run under the same limits. */
public final class OwnTests implements AutoCloseable {
    /**
     * How the tests went on the learner's program.
     *
     * @param coverage of the learner's own code
     */
    public record OnOwnCode(List<Review.Failure> failures, CoverageReport coverage) {}

    private final Lab lab;
    private final Sources sources;
    private final Sandbox sandbox;
    private final Path folder = Folders.temporary();
    private final Path classes = folder.resolve("tests");
    private final Program.@Nullable Java own;
    private final String obstacle;

    public OwnTests(Lab lab, Sources sources, Build build, Sandbox sandbox) {
        this.lab = lab;
        this.sources = sources;
        this.sandbox = sandbox;
        this.own = build instanceof Build.Ready ready && ready.program() instanceof Program.Java java ? java : null;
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
    public Review review(Optional<Reference> reference) {
        List<SeededBug> bugs = reference.map(Reference::bugs).orElse(List.of());
        if (own == null || !obstacle.isEmpty()) {
            return new Review(obstacle, 0, List.of(), hunt(bugs, bug -> false));
        }
        try (TesterLink tester = new TesterLink(lab.id(), classes, own, sandbox)) {
            List<String> tests = tester.tests();
            if (reference.isEmpty()) {
                return new Review("", tests.size(), List.of(), List.of());
            }
            try (Builder builder = new Builder(reference.get().sources());
                    Runner runner =
                            Runner.Kind.WARM.open(Reference.programOf(builder.build(lab), "The reference"), sandbox)) {
                List<TesterLink.Result> results = runAll(tester, tests, runner);
                // A test that never runs the tool is a unit test of the learner's own classes: the reference has no
                // say.
                List<String> ofTheTool = results.stream()
                        .filter(TesterLink.Result::askedForTool)
                        .map(TesterLink.Result::test)
                        .toList();
                List<Review.Failure> wrong = failures(
                        results.stream().filter(TesterLink.Result::askedForTool).toList());
                List<Review.Bug> found = hunt(
                        bugs, wrong.isEmpty() ? new BugHunt(lab, tester, results, sandbox)::catches : bug -> false);
                // Once more, for a test that passes only the first time that it runs.
                wrong = wrong.isEmpty() ? failures(runAll(tester, ofTheTool, runner)) : wrong;
                return new Review("", tests.size(), wrong, wrong.isEmpty() ? found : hunt(bugs, bug -> false));
            }
        } catch (Guest.Lost e) {
            return new Review(
                    "Your tests could not be listed: their class " + e.getMessage(),
                    0,
                    List.of(),
                    hunt(bugs, bug -> false));
        }
    }

    /** Runs the tests on the learner's code, and writes JaCoCo's pages. Only after a review without an obstacle. */
    public OnOwnCode onOwnCode(Path pages) throws Guest.Lost {
        Program.Java plain = requireNonNull(own);
        Path data = folder.resolve("jacoco.exec");
        Program.Java measured = Coverage.measure(plain, folder.resolve("measured"), data);
        List<Review.Failure> failures;
        try (TesterLink tester = new TesterLink(lab.id(), classes, measured, sandbox);
                Runner runner = Runner.Kind.WARM.open(measured, sandbox)) {
            failures = failures(runAll(tester, tester.tests(), runner));
        }
        return new OnOwnCode(failures, CoverageReport.write(lab.id(), plain.classes(), data, sources, pages));
    }

    private static List<TesterLink.Result> runAll(TesterLink tester, List<String> tests, Runner runner) {
        return tests.stream().map(test -> tester.run(test, runner)).toList();
    }

    private static List<Review.Failure> failures(List<TesterLink.Result> results) {
        return results.stream()
                .filter(result -> !result.passed())
                .map(result -> new Review.Failure(result.name(), result.failure()))
                .toList();
    }

    private List<Review.Bug> hunt(List<SeededBug> bugs, Predicate<SeededBug> caught) {
        // Bonus stages are optional, and so are their bugs.
        List<String> core = lab.stages().stream()
                .filter(stage -> !stage.bonus())
                .map(LabStage::id)
                .toList();
        return bugs.stream()
                .filter(bug -> core.contains(bug.stage()))
                .sorted(Comparator.comparingInt(bug -> core.indexOf(bug.stage())))
                .map(bug -> new Review.Bug("stage " + (core.indexOf(bug.stage()) + 1), bug.nudge(), caught.test(bug)))
                .toList();
    }

    @Override
    public void close() {
        Folders.discard(folder);
    }
}
