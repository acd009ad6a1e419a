package kata.app.grading.owntests;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import kata.app.grading.mutants.Mutant;
import kata.app.grading.mutants.MutantJudge;
import kata.app.grading.mutants.Mutants;
import kata.engine.judge.Checks;
import kata.engine.run.Program;
import kata.engine.run.Runner;
import kata.engine.run.process.UntrustedJvm;
import kata.engine.run.warm.ReusableWorker;

/**
 * How many small changes to a learner's own program their tests notice.
 *
 * @param missed those that no test of theirs caught, though one of the lab's cases does: so a test can
 * @param isSample whether the program has more mutants than were tried
 */
public record OwnMutants(int caught, List<Mutant> missed, boolean isSample) {
    public static final int MOST = 60;

    /** @param connection to a JVM that reads the program's class files anew for each test */
    static OwnMutants of(Checks checks, Program.Java program, OwnTestsConnection connection)
            throws UntrustedJvm.JvmLost {
        Mutants mutants = new Mutants(program);
        List<Mutant> all = mutants.all();
        int tried = Math.min(MOST, all.size());
        MutantJudge lab = new MutantJudge(
                checks,
                checks.all().stream()
                        .filter(MutantJudge::isQuick)
                        .filter(check -> checks.lab().stages().stream()
                                .anyMatch(stage -> !stage.bonus() && stage.id().equals(check.stage())))
                        .toList());
        int caught = 0;
        List<Mutant> missed = new ArrayList<>();
        try (ReusableWorker worker = new ReusableWorker()) {
            Runner runner = worker.open(program);
            List<OwnTestsConnection.TestOutcome> tests = connection.tests().stream()
                    .map(test -> connection.run(test, runner))
                    .toList();
            for (int i = 0; i < tried; i++) {
                Mutant mutant = all.get(i * all.size() / tried);
                if (mutants.isCaught(mutant, () -> anyFails(tests, worker.open(program), connection))) {
                    caught++;
                } else if (mutants.isCaught(mutant, () -> lab.fails(worker.open(program)))) {
                    missed.add(mutant);
                }
            }
        }
        return new OwnMutants(caught, missed, tried < all.size());
    }

    /** A test that only runs the tool, and sees it behave as before, would pass as before. */
    private static boolean anyFails(
            List<OwnTestsConnection.TestOutcome> tests, Runner mutant, OwnTestsConnection connection) {
        Runner runner = BugDetector.memorising(mutant);
        connection.startAfresh();
        return tests.stream()
                .sorted(Comparator.comparing(test -> !test.askedForTool()))
                .anyMatch(test -> (!test.askedForTool() || BugDetector.differs(test, runner))
                        && !connection.run(test.test(), runner).passed());
    }
}
