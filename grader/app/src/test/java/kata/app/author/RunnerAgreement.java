package kata.app.author;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import kata.app.grading.reference.SeededBug;
import kata.engine.build.LabCompiler;
import kata.engine.io.Folders;
import kata.engine.judge.Checks;
import kata.engine.judge.Judge;
import kata.engine.judge.JudgingContext;
import kata.engine.judge.LabResult;
import kata.engine.judge.RunnerKind;
import kata.engine.run.Invocation;
import kata.engine.run.Outcome;
import kata.engine.run.Program;
import kata.engine.run.Runner;

/** Part of the exhaustive tests: a program's checks end alike in the warm runner and in real processes. */
final class RunnerAgreement {
    private RunnerAgreement() {}

    /**
     * A run that never reaches the bug's own code is a run of the reference, which is compared by itself. Leaving
     * those to the warm runner saves hours. Were one left out that shows the bug, the two results would differ.
     */
    static void assertOfBug(Checks checks, Program.Java reference, SeededBug bug) {
        Path folder = Folders.temporary();
        try (LabCompiler compiler = new LabCompiler(bug.sources())) {
            Program.Java program = (Program.Java) compiler.build(checks.lab()).require(bug.name());
            try (Runner marked = RunnerKind.WARM.open(ChangedCode.marked(reference, program, folder));
                    Runner process = RunnerKind.PROCESS.open(program)) {
                Set<Invocation> reaching = new HashSet<>();
                assertAlike(checks, bug.name(), program, call -> {
                    Outcome upToTheBug = marked.run(call);
                    if (upToTheBug.status() == ChangedCode.REACHED) {
                        reaching.add(call);
                        return process.run(call);
                    }
                    return upToTheBug;
                });
                assertThat(reaching).as(bug.name()).isNotEmpty();
            }
        } finally {
            Folders.discard(folder);
        }
    }

    /** Returns the warm runner's result. */
    static LabResult assertAlike(Checks checks, String name, Program program, Runner real) {
        try (Runner warm = RunnerKind.WARM.open(program)) {
            LabResult result = judge(checks, warm);
            assertThat(verdictsOf(judge(checks, real))).as(name).containsExactlyElementsOf(verdictsOf(result));
            return result;
        }
    }

    private static LabResult judge(Checks checks, Runner runner) {
        return new Judge(checks, new JudgingContext(checks.lab().id(), runner, JudgingContext.DEFAULT_SEED, false))
                .everyStage();
    }

    private static List<String> verdictsOf(LabResult result) {
        return result.stages().stream()
                .flatMap(stage -> stage.checks().stream())
                .map(check -> check.id() + " " + check.status())
                .toList();
    }
}
