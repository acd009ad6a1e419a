package kata.app.author;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kata.app.grading.reference.Reference;
import kata.app.grading.reference.SeededBug;
import kata.app.grading.reference.SolutionStep;
import kata.engine.build.LabCompiler;
import kata.engine.course.Course;
import kata.engine.course.GoldenCase;
import kata.engine.course.Lab;
import kata.engine.course.LabStage;
import kata.engine.io.KataException;
import kata.engine.io.Prose;
import kata.engine.judge.Check;
import kata.engine.judge.CheckResult;
import kata.engine.judge.Checks;
import kata.engine.judge.Judge;
import kata.engine.judge.JudgingContext;
import kata.engine.run.Program;
import kata.engine.run.Runner;
import kata.engine.run.warm.ReusableWorker;
import kata.engine.run.warm.RunnerKind;
import kata.engine.show.ResultScreens;
import kata.engine.show.Style;
import kata.engine.sources.SourceFile;
import kata.engine.sources.Sources;

/** Proves that a lab's tests give right code every point, and wrong code not. */
public final class LabAudit {
    /**
     * How much of the slow work is done.
     *
     * @param seeds on how many the reference's properties run
     * @param processes whether the reference also runs as a real process
     * @param checks those that right programs must pass: the reference, its steps and the real tools
     * @param stride 1 tries every seeded bug and step, 2 every second, and so on
     */
    public record Effort(int seeds, boolean processes, Predicate<Check> checks, int stride) {
        public static final Effort FULL = new Effort(4, true, check -> true, 1);
        public static final Effort QUICK = new Effort(4, false, check -> true, 1);

        /** The places that are tried in a list of that size. The last is always one. */
        IntStream places(int size) {
            return IntStream.range(0, size).filter(place -> (size - 1 - place) % stride == 0);
        }
    }

    private static final ResultScreens SCREENS = new ResultScreens(Style.PLAIN);

    private final Lab lab;
    private final Checks checks;
    private final Checks withReferenceCases;
    private final Reference reference;
    private final Consumer<Proof> out;
    private final Map<SeededBug, CheckResult> caught = new LinkedHashMap<>();

    private LabAudit(Course course, Lab lab, Consumer<Proof> out) {
        this.lab = lab;
        this.checks = Checks.load(lab);
        this.reference = Reference.require(course, lab);
        this.withReferenceCases = reference.extend(checks);
        this.out = out;
    }

    /**
     * Hands over each proof as soon as it is done.
     *
     * @return what a learner would be shown for each seeded bug that was caught
     */
    public static Map<SeededBug, CheckResult> run(Course course, String labId, Effort effort, Consumer<Proof> out) {
        try {
            LabAudit audit = new LabAudit(course, course.lab(labId), out);
            audit.prove(effort);
            return audit.caught;
        } catch (KataException e) {
            out.accept(Proof.of("the lab's files are in order", List.of(String.valueOf(e.getMessage()))));
            return Map.of();
        }
    }

    private void prove(Effort effort) {
        long properties = checks.all().stream()
                .filter(check -> check.kind() == Check.CheckKind.PROPERTY)
                .count();
        List<SeededBug> all = reference.bugs();
        List<SeededBug> bugs = effort.places(all.size()).mapToObj(all::get).toList();
        List<SolutionStep> steps = reference.steps();
        out.accept(Proof.of(
                "the lab's files are in order (stages: %d, golden cases: %d, properties: %d)"
                        .formatted(lab.stages().size(), checks.all().size() - properties, properties),
                List.of()));
        if (signless(checks.all()).findAny().isPresent()) {
            out.accept(new Proof(
                    "each [[case.mistake]] can be shown",
                    Proof.Finding.SKIPPED,
                    signless(checks.all()).count() + " have only a cause. Add what such a run prints, or its status"));
        }
        try (LabCompiler compiler = new LabCompiler(reference.sources())) {
            Program program = compiler.build(lab).require("The reference");
            if (!proveReference(program, effort)) {
                return;
            }
            out.accept(Proof.of(
                    "the handout's transcripts are true", HandoutTranscripts.faults(lab, (Program.Java) program)));
        }
        out.accept(Proof.of(
                "the skeleton compiles and earns nothing", earnings("The skeleton", Sources.read(lab.skeleton()))));
        out.accept(Proof.of(
                "a program that only exits earns nothing",
                IntStream.of(0, 1)
                        .boxed()
                        .flatMap(status -> earnings("Exiting with " + status, onlyExiting(status)).stream())
                        .toList()));
        try (ReusableWorker worker = new ReusableWorker()) {
            out.accept(Proof.of(
                    "each seeded bug loses points in its stage (" + bugs.size() + ")",
                    bugs.isEmpty()
                            ? List.of("There is no seeded bug. Add one to " + reference.bugFolder() + ".")
                            : bugs.stream()
                                    .flatMap(bug -> escape(bug, worker).stream())
                                    .toList()));
            if (!steps.isEmpty()) {
                out.accept(StepAudit.of(checks, steps, effort, worker));
            }
        }
        if (lab.stages().stream().anyMatch(LabStage::standard)) {
            proveTool("GNU", RealTools.gnu(lab.id()), effort);
            proveTool("BusyBox", RealTools.busyBox(lab.id()), effort);
        }
    }

    private boolean proveReference(Program program, Effort effort) {
        List<String> faults;
        MemorisingCheat cheat = new MemorisingCheat();
        try (Runner runner = RunnerKind.WARM.open(program)) {
            Judge judge = new Judge(checks, cheat.recording(runner), JudgingContext.DEFAULT_SEED);
            checks.all().stream()
                    .filter(check -> check.kind() == Check.CheckKind.GOLDEN)
                    .filter(effort.checks())
                    .forEach(judge::verdict);
            cheat.stopRecording();
            faults = new ArrayList<>(failures(judge, effort.checks()));
            for (long seed = 2; seed <= effort.seeds(); seed++) {
                if (faults.isEmpty()) {
                    faults.addAll(failures(
                            new Judge(checks, runner, seed), check -> check.kind() == Check.CheckKind.PROPERTY));
                }
            }
        }
        out.accept(Proof.of(
                "the reference earns every point in the warm runner, on " + Prose.count(effort.seeds(), "seed"),
                faults));
        if (!faults.isEmpty()) {
            return false;
        }
        String claim = "the reference earns every point as a real process";
        out.accept(
                effort.processes()
                        ? Proof.of(claim, failures(program, check -> true))
                        : new Proof(claim, Proof.Finding.SKIPPED, "--quick was given"));
        out.accept(cheat.proof(checks));
        return true;
    }

    private void proveTool(String maker, Optional<Program> tool, Effort effort) {
        String claim = maker + " " + lab.id() + " passes every standard stage";
        Set<String> standard = lab.stages().stream()
                .filter(LabStage::standard)
                .map(LabStage::id)
                .collect(Collectors.toSet());
        out.accept(tool.map(program -> Proof.of(
                        claim,
                        failures(
                                program,
                                check -> standard.contains(check.stage())
                                        && effort.checks().test(check)
                                        && checks.all().contains(check))))
                .orElseGet(() -> new Proof(claim, Proof.Finding.SKIPPED, "it is not installed")));
    }

    private List<String> failures(Program program, Predicate<Check> chosen) {
        try (Runner runner = RunnerKind.PROCESS.open(program)) {
            return failures(new Judge(checks, runner, JudgingContext.DEFAULT_SEED), chosen);
        }
    }

    private List<String> failures(Judge judge, Predicate<Check> chosen) {
        return withReferenceCases.all().stream()
                .filter(chosen)
                .map(check -> judge.verdict(check).result())
                .filter(CheckResult::failed)
                .limit(5)
                .map(result -> SCREENS.check(result, ""))
                .toList();
    }

    private List<String> earnings(String who, Sources sources) {
        try (LabCompiler compiler = new LabCompiler(sources);
                Runner runner =
                        RunnerKind.WARM.open(compiler.buildEvenSkeleton(lab).require(who))) {
            return new Judge(checks, new JudgingContext(lab.id(), runner, JudgingContext.DEFAULT_SEED, false))
                    .everyStage().stages().stream()
                            .filter(stage -> stage.score() > 0)
                            .map(stage -> who + " earns " + Prose.points(stage.score()) + " in the stage '" + stage.id()
                                    + "'. Put a case first that needs real work.")
                            .toList();
        }
    }

    private Sources onlyExiting(int status) {
        String source = "class %s { public static void main(String[] args) { System.exit(%d); } }";
        return new Sources(
                List.of(new SourceFile(lab.mainClass() + ".java", source.formatted(lab.mainClass(), status))),
                List.of());
    }

    private Optional<String> escape(SeededBug bug, ReusableWorker worker) {
        Optional<CheckResult> failure = firstFailure(bug, worker);
        failure.ifPresent(result -> caught.put(bug, result));
        if (failure.isEmpty()) {
            return Optional.of(bug.file() + " passes the stage '" + bug.stage() + "'. Add a case that catches it.");
        }
        return failure.filter(result -> !result.cause().contains(bug.cause())
                        && signless(checks.all()).noneMatch(cause -> cause.contains(bug.cause())))
                .map(result -> bug.file() + " is caught, but its likely cause does not say \"" + bug.cause()
                        + "\". Add a [[case.mistake]] to this case:\n" + SCREENS.check(result, ""));
    }

    /** What a learner with this bug would be shown at its stage; empty if the stage lets it pass. */
    private Optional<CheckResult> firstFailure(SeededBug bug, ReusableWorker worker) {
        try (LabCompiler compiler = new LabCompiler(bug.sources())) {
            Runner runner = worker.open(compiler.build(lab).require(bug.file().toString()));
            // Only a likely cause depends on how far the input was shrunk.
            Judge judge = new Judge(
                    checks,
                    new JudgingContext(
                            lab.id(),
                            runner,
                            JudgingContext.DEFAULT_SEED,
                            !bug.cause().isEmpty()));
            Function<Stream<Check>, Optional<CheckResult>> first =
                    order -> order.map(check -> judge.verdict(check).result())
                            .filter(CheckResult::failed)
                            .findFirst();
            // An author names the cause of the first failure in the file, which may be a heavy case that runs last.
            return first.apply(checks.of(lab.stages().get(lab.stageIds().indexOf(bug.stage()))).stream())
                    .filter(result -> result.cause().contains(bug.cause()))
                    .or(() -> first.apply(
                            checks.all().stream().filter(check -> check.stage().equals(bug.stage()))));
        }
    }

    /** The causes of mistakes without a sign. They are never shown, but leave a lab sound. */
    private static Stream<String> signless(List<Check> all) {
        return all.stream()
                .flatMap(check ->
                        check instanceof Check.Golden data ? data.golden().mistakes().stream() : Stream.empty())
                .filter(mistake -> mistake.signs().isEmpty())
                .map(GoldenCase.Mistake::cause);
    }
}
