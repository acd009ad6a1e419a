package kata.app.learner;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import kata.engine.build.BuildResult;
import kata.engine.build.LabCompiler;
import kata.engine.course.Lab;
import kata.engine.io.Folders;
import kata.engine.judge.Checks;
import kata.engine.judge.Judge;
import kata.engine.judge.JudgingContext;
import kata.engine.judge.LabResult;
import kata.engine.judge.RunnerKind;
import kata.engine.judge.Workspace;
import kata.engine.run.Program;
import kata.engine.run.Runner;
import kata.engine.run.warm.ReusableWorker;

/** Judges a learner's labs, and knows which of them is at hand. Its worker lasts until kata exits. */
public final class LearnerSession {
    private final Workspace workspace;
    private final ResultCache cache;
    private final ReusableWorker worker = new ReusableWorker();
    private final Map<String, Checks> checks = new ConcurrentHashMap<>();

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
        try (LabCompiler compiler = new LabCompiler(workspace.sources())) {
            return judge(lab, compiler.build(lab), worker::open, how);
        }
    }

    /** The results of those labs that are started. A program that was judged before is not run again. */
    public Map<String, LabResult> standing(List<Lab> labs) {
        Map<String, LabResult> results = new LinkedHashMap<>();
        try (LabCompiler compiler = new LabCompiler(workspace.sources())) {
            for (Lab lab : labs) {
                BuildResult build = compiler.build(lab);
                cache.of(lab, build)
                        .or(() -> judge(lab, build, RunnerKind.WARM::open, Judge::upToFirstFailure))
                        .ifPresent(result -> results.put(lab.id(), result));
            }
        }
        return results;
    }

    private Optional<LabResult> judge(
            Lab lab, BuildResult build, Function<Program, Runner> open, Function<Judge, LabResult> how) {
        if (build instanceof BuildResult.NotStarted) {
            return Optional.empty();
        }
        LabResult result = Judge.judge(checks(lab), build, open, JudgingContext.DEFAULT_SEED, how);
        if (!Thread.currentThread().isInterrupted()) {
            cache.keep(lab, build, result);
        }
        return Optional.of(result);
    }

    /** How the lab went when it last compiled. */
    Optional<LabResult> lastJudged(Lab lab) {
        return cache.last(lab);
    }

    /** The unfinished lab that was edited last, or else the first that is not started, or else the last one. */
    public Lab labAtHand() {
        try (LabCompiler compiler = new LabCompiler(workspace.sources())) {
            List<Lab> started = labs().stream().filter(compiler::isStarted).toList();
            for (Lab lab : latestFirst(started)) {
                if (cache.of(lab, compiler.build(lab)).filter(LabResult::done).isEmpty()) {
                    return lab;
                }
            }
            return labs().stream()
                    .filter(lab -> !started.contains(lab))
                    .findFirst()
                    .orElseGet(() -> latestFirst(started).get(0));
        }
    }

    /** The first lab after this one, going round, that is not known to be finished. */
    public Optional<Lab> labAfter(Lab lab) {
        List<Lab> others = new ArrayList<>(labs());
        Collections.rotate(others, -others.indexOf(lab));
        try (LabCompiler compiler = new LabCompiler(workspace.sources())) {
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
}
