package kata.app.author;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import kata.app.grading.reference.SeededBug;
import kata.engine.build.LabCompiler;
import kata.engine.io.Folders;
import kata.engine.judge.Checks;
import kata.engine.judge.Judge;
import kata.engine.judge.JudgingContext;
import kata.engine.judge.LabResult;
import kata.engine.run.Invocation;
import kata.engine.run.Outcome;
import kata.engine.run.Program;
import kata.engine.run.Runner;
import kata.engine.run.warm.ReusableWorker;
import kata.engine.run.warm.RunnerKind;

/** Part of the exhaustive tests: a program's checks end alike in the warm runner and in real processes. */
final class RunnerAgreement implements AutoCloseable {
    private final Checks checks;
    private final ReusableWorker forBugs = new ReusableWorker();
    private final ReusableWorker forMarked = new ReusableWorker();
    private int processes;

    RunnerAgreement(Checks checks) {
        this.checks = checks;
    }

    /**
     * A run that never reaches the bug's own code is a run of the reference, which is compared by itself. Leaving
     * those to the warm runner saves hours. Were a light one left out that shows the bug, the two results would differ.
     */
    void assertOfBug(Program.Java reference, SeededBug bug) {
        Path folder = Folders.temporary();
        try (LabCompiler compiler = new LabCompiler(bug.sources())) {
            Program.Java program = (Program.Java) compiler.build(checks.lab()).require(bug.name());
            Runner marked = forMarked.open(ChangedCode.marked(reference, program, folder));
            Runner warm = forBugs.open(program);
            IdentityHashMap<Invocation, Outcome> heavyOfReference = new IdentityHashMap<>();
            int before = processes;
            try (Runner process = new ArchivedProcesses(program)) {
                LabResult real = judge(false, call -> {
                    Outcome upToTheBug = marked.run(call);
                    if (upToTheBug.status() == ChangedCode.REACHED) {
                        processes++;
                        return process.run(call);
                    }
                    if (call.isHeavy()) {
                        heavyOfReference.put(call, upToTheBug);
                    }
                    return upToTheBug;
                });
                assertSame(
                        bug.name(),
                        real,
                        judge(
                                true,
                                call -> Objects.requireNonNullElseGet(
                                        heavyOfReference.get(call), () -> warm.run(call))));
            }
            assertThat(processes).as(bug.name()).isGreaterThan(before);
        } finally {
            Folders.discard(folder);
        }
    }

    /** Returns the warm runner's result. */
    LabResult assertAlike(String name, Program program) {
        try (Runner process = RunnerKind.PROCESS.open(program)) {
            LabResult warm = judge(true, forBugs.open(program));
            assertSame(name, judge(false, process), warm);
            return warm;
        }
    }

    int processes() {
        return processes;
    }

    /** Shrinking must change no verdict, and is quick enough in the warm runner alone. */
    private LabResult judge(boolean shrinks, Runner runner) {
        return new Judge(checks, new JudgingContext(checks.lab().id(), runner, JudgingContext.DEFAULT_SEED, shrinks))
                .everyStage();
    }

    private static void assertSame(String name, LabResult real, LabResult warm) {
        assertThat(verdictsOf(real)).as(name).containsExactlyElementsOf(verdictsOf(warm));
    }

    private static List<String> verdictsOf(LabResult result) {
        return result.stages().stream()
                .flatMap(stage -> stage.checks().stream())
                .map(check -> check.id() + " " + check.status())
                .toList();
    }

    @Override
    public void close() {
        forBugs.close();
        forMarked.close();
    }
}
