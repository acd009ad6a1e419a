package kata.app.learner;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Predicate;
import kata.engine.build.BuildResult;
import kata.engine.build.LabCompiler;
import kata.engine.build.SourceChoice;
import kata.engine.course.Lab;
import kata.engine.io.Folders;
import kata.engine.judge.Checks;
import kata.engine.judge.ChoiceJudge;
import kata.engine.judge.Judge;
import kata.engine.judge.JudgingContext;
import kata.engine.judge.LabResult;
import kata.engine.judge.Workspace;
import kata.engine.run.Program;
import kata.engine.run.Runner;
import kata.engine.run.warm.ReusableWorker;
import kata.engine.run.warm.RunnerKind;
import kata.engine.sources.Sources;

/** Judges a learner's labs, and knows which of them is at hand. Its workers last until it is closed, or kata exits. */
public final class LearnerSession implements AutoCloseable {
    private final Workspace workspace;
    private final ResultCache cache;
    private final ReusableWorker worker = new ReusableWorker();
    private final ReusableWorker secondWorker = new ReusableWorker();
    private final Map<String, Checks> checks = new ConcurrentHashMap<>();

    /** What finding the lab at hand has compiled, for the command that then works on that lab. */
    private final AtomicReference<LabCompiler> spareCompiler = new AtomicReference<>();

    public LearnerSession(Workspace workspace) {
        this.workspace = workspace;
        this.cache = new ResultCache(stateFolder().resolve("progress"));
    }

    public Workspace workspace() {
        return workspace;
    }

    /** Where kata keeps a learner's hints, backups and replays. */
    public final Path stateFolder() {
        return workspace.root().resolve(".kata");
    }

    public List<Lab> labs() {
        return workspace.course().labIds().stream().map(workspace.course()::lab).toList();
    }

    public Checks checks(Lab lab) {
        return checks.computeIfAbsent(lab.id(), id -> Checks.load(lab));
    }

    /** Runs the lab's checks now. Empty if it is not started. One thread at a time may call it. */
    public Optional<LabResult> test(Lab lab, Function<Judge, LabResult> how) {
        // The worker starts, and the checks load, while the compiler runs.
        CompletableFuture<?> unused =
                CompletableFuture.supplyAsync(() -> checks(lab)).thenRun(() -> cache.prepare(lab));
        worker.prepare(lab.libraries());
        try (LabCompiler compiler = takeCompiler()) {
            return judge(lab, compiler.choice(lab), worker::open, how);
        }
    }

    /** The same on two cores, where the checks that passed last time are known. */
    public Optional<LabResult> testInTwoLanes(Lab lab, Set<String> expectedToPass, Function<Judge, LabResult> how) {
        if (expectedToPass.isEmpty() || Runtime.getRuntime().availableProcessors() < 2) {
            return test(lab, how);
        }
        secondWorker.prepare(lab.libraries());
        return test(lab, judge -> judge.helpedBy(secondWorker.openSameAs(worker), expectedToPass, how));
    }

    /** The results of those labs that are started. A program that was judged before is not run again. */
    public Map<String, LabResult> standing(List<Lab> labs) {
        Map<String, LabResult> results = new LinkedHashMap<>();
        try (LabCompiler compiler = takeCompiler()) {
            for (Lab lab : labs) {
                SourceChoice choice = compiler.choice(lab);
                cache.of(lab, choice)
                        .or(() -> judge(lab, choice, RunnerKind.WARM::open, Judge::upToFirstFailure))
                        .ifPresent(result -> results.put(lab.id(), result));
            }
        }
        return results;
    }

    private Optional<LabResult> judge(
            Lab lab, SourceChoice choice, Function<Program, Runner> open, Function<Judge, LabResult> how) {
        if (choice.candidates().get(0).build() instanceof BuildResult.NotStarted) {
            return Optional.empty();
        }
        LabResult result = new ChoiceJudge(checks(lab), open, JudgingContext.DEFAULT_SEED, how)
                .best(choice)
                .result();
        if (!Thread.currentThread().isInterrupted()) {
            cache.keep(lab, choice, result);
        }
        return Optional.of(result);
    }

    /** How the lab went when it last compiled. */
    public Optional<LabResult> lastJudged(Lab lab) {
        return cache.last(lab);
    }

    /** The unfinished lab that was edited last, or else the first that is not started, or else the last one. */
    public Lab labAtHand() {
        LabCompiler compiler = takeCompiler();
        Lab atHand = labAtHand(compiler::isStarted, lab -> cache.of(lab, compiler.choice(lab)));
        spareCompiler.set(compiler);
        return atHand;
    }

    /** The same, by the {@link #standing} of all labs. */
    public Lab labAtHand(Map<String, LabResult> results) {
        return labAtHand(lab -> results.containsKey(lab.id()), lab -> Optional.ofNullable(results.get(lab.id())));
    }

    private Lab labAtHand(Predicate<Lab> isStarted, Function<Lab, Optional<LabResult>> result) {
        List<Lab> started = latestFirst(labs().stream().filter(isStarted).toList());
        return started.stream()
                .filter(lab -> result.apply(lab).filter(LabResult::done).isEmpty())
                .findFirst()
                .or(() -> labs().stream().filter(lab -> !started.contains(lab)).findFirst())
                .orElseGet(() -> started.get(0));
    }

    /** A compiler of the sources as they are now, which the caller closes. */
    public LabCompiler takeCompiler() {
        Sources sources = workspace.sources();
        LabCompiler spare = spareCompiler.getAndSet(null);
        if (spare != null && spare.isOf(sources)) {
            return spare;
        }
        if (spare != null) {
            spare.close();
        }
        return new LabCompiler(sources);
    }

    /** The first lab after this one, going round, that is not known to be finished. */
    public Optional<Lab> labAfter(Lab lab) {
        List<Lab> others = new ArrayList<>(labs());
        Collections.rotate(others, -others.indexOf(lab));
        try (LabCompiler compiler = takeCompiler()) {
            return others.stream()
                    .skip(1)
                    .filter(other -> !compiler.isStarted(other)
                            || lastJudged(other).filter(LabResult::done).isEmpty())
                    .findFirst();
        }
    }

    private static List<Lab> latestFirst(List<Lab> labs) {
        return labs.stream()
                .sorted(Comparator.comparingLong(LearnerSession::lastEdit).reversed())
                .toList();
    }

    private static long lastEdit(Lab lab) {
        return Folders.filesEnding(lab.sources(), ".java").stream()
                .mapToLong(file -> file.toFile().lastModified())
                .max()
                .orElse(0);
    }

    @Override
    public void close() {
        worker.close();
        secondWorker.close();
        Optional.ofNullable(spareCompiler.getAndSet(null)).ifPresent(LabCompiler::close);
    }
}
