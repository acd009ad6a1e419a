package kata.app.author;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kata.app.grading.reference.Reference;
import kata.app.grading.reference.SeededBug;
import kata.engine.build.LabCompiler;
import kata.engine.build.SourceFile;
import kata.engine.build.Sources;
import kata.engine.course.Course;
import kata.engine.course.Lab;
import kata.engine.course.LabStage;
import kata.engine.io.KataException;
import kata.engine.judge.Check;
import kata.engine.judge.CheckResult;
import kata.engine.judge.Checks;
import kata.engine.judge.Judge;
import kata.engine.judge.JudgingContext;
import kata.engine.judge.RunnerKind;
import kata.engine.run.Program;
import kata.engine.run.Runner;
import kata.engine.show.Prose;
import kata.engine.show.ResultScreens;
import kata.engine.show.Style;

/** Proves that a lab's tests give right code every point, and wrong code not. */
public final class LabAudit {
    private static final List<Long> FURTHER_SEEDS = List.of(2L, 3L, 4L);
    private static final ResultScreens SCREENS = new ResultScreens(Style.PLAIN);

    private final Lab lab;
    private final Checks checks;
    private final Checks withReferenceCases;
    private final Reference reference;
    private final Consumer<Proof> out;

    private LabAudit(Course course, Lab lab, Consumer<Proof> out) {
        this.lab = lab;
        this.checks = Checks.load(lab);
        this.reference = Reference.require(course, lab);
        this.withReferenceCases = reference.extend(checks);
        this.out = out;
    }

    /** Hands over each proof as soon as it is done. */
    public static void run(Course course, String labId, boolean quick, Consumer<Proof> out) {
        try {
            new LabAudit(course, course.lab(labId), out).prove(quick);
        } catch (KataException e) {
            out.accept(Proof.of("the lab's files are in order", List.of(String.valueOf(e.getMessage()))));
        }
    }

    private void prove(boolean quick) {
        long properties = checks.all().stream()
                .filter(check -> check.kind() == Check.CheckKind.PROPERTY)
                .count();
        List<SeededBug> bugs = reference.bugs();
        out.accept(Proof.of(
                "the lab's files are in order (stages: %d, golden cases: %d, properties: %d)"
                        .formatted(lab.stages().size(), checks.all().size() - properties, properties),
                List.of()));
        try (LabCompiler compiler = new LabCompiler(reference.sources())) {
            Program program = compiler.build(lab).require("The reference");
            if (!proveReference(program, quick)) {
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
        out.accept(Proof.of(
                "each seeded bug loses points in its stage (" + bugs.size() + ")",
                bugs.isEmpty()
                        ? List.of("There is no seeded bug. Add one to " + reference.bugFolder() + ".")
                        : bugs.stream().flatMap(bug -> escape(bug).stream()).toList()));
        if (lab.stages().stream().anyMatch(LabStage::standard)) {
            proveTool("GNU", RealTools.gnu(lab.id()));
            proveTool("BusyBox", RealTools.busyBox(lab.id()));
        }
    }

    private boolean proveReference(Program program, boolean quick) {
        List<String> faults;
        MemorisingCheat cheat = new MemorisingCheat();
        try (Runner runner = RunnerKind.WARM.open(program)) {
            Judge judge = new Judge(checks, cheat.recording(runner), JudgingContext.DEFAULT_SEED);
            checks.all().stream()
                    .filter(check -> check.kind() == Check.CheckKind.GOLDEN)
                    .forEach(judge::verdict);
            cheat.stopRecording();
            faults = new ArrayList<>(failures(judge, check -> true));
            for (long seed : FURTHER_SEEDS) {
                if (faults.isEmpty()) {
                    faults.addAll(failures(
                            new Judge(checks, runner, seed), check -> check.kind() == Check.CheckKind.PROPERTY));
                }
            }
        }
        out.accept(Proof.of(
                "the reference earns every point in the warm runner, on " + (FURTHER_SEEDS.size() + 1) + " seeds",
                faults));
        if (!faults.isEmpty()) {
            return false;
        }
        String claim = "the reference earns every point as a real process";
        out.accept(
                quick
                        ? new Proof(claim, Proof.Finding.SKIPPED, "--quick was given")
                        : Proof.of(claim, failures(program, check -> true)));
        out.accept(cheat.proof(checks));
        return true;
    }

    private void proveTool(String maker, Optional<Program> tool) {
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

    private Optional<String> escape(SeededBug bug) {
        Optional<CheckResult> failure = reference.firstFailure(bug, checks);
        if (failure.isEmpty()) {
            return Optional.of(bug.file() + " passes the stage '" + bug.stage() + "'. Add a case that catches it.");
        }
        return failure.filter(result -> !result.cause().contains(bug.cause()))
                .map(result -> bug.file() + " is caught, but its likely cause does not say \"" + bug.cause()
                        + "\". Add a [[case.mistake]] to this case:\n" + SCREENS.check(result, ""));
    }
}
