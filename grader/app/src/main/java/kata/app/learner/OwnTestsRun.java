package kata.app.learner;

import java.util.List;
import java.util.Optional;
import kata.app.console.Console;
import kata.app.grading.owntests.OwnTests;
import kata.app.grading.owntests.OwnTestsResult;
import kata.app.grading.reference.Reference;
import kata.engine.build.BuildResult;
import kata.engine.build.LabCompiler;
import kata.engine.course.Lab;
import kata.engine.judge.LabResult;
import kata.engine.run.process.UntrustedJvm;
import kata.engine.run.sandbox.Sandbox;
import kata.engine.show.ResultScreens;
import kata.engine.sources.Sources;

/** Runs a learner's own tests on their own code, and on the seeded bugs or else on mutants, and prints how it went. */
public final class OwnTestsRun {
    private OwnTestsRun() {}

    public static boolean passes(LearnerSession session, Lab lab) {
        Sources sources = session.workspace().sources();
        OwnTestsScreen screen = new OwnTestsScreen(Console.style());
        try (LabCompiler compiler = session.takeCompiler()) {
            BuildResult build = compiler.buildEvenSkeleton(lab);
            if (!(build instanceof BuildResult.Ready)) {
                Console.print(new ResultScreens(Console.style())
                        .obstacle(LabResult.ungraded(session.checks(lab), build), check -> ""));
                return false;
            }
            try (OwnTests tests = new OwnTests(lab, sources, build, Sandbox.NONE)) {
                Optional<Reference> reference = Reference.of(session.workspace().course(), lab);
                OwnTestsResult review = tests.review(reference);
                if (!review.obstacle().isEmpty()) {
                    Console.print(review.obstacle());
                    return false;
                }
                Console.print(screen.onReference(lab, review, reference.isPresent()));
                OwnTests.OnOwnCode own = tests.onOwnCode(
                        session.stateFolder().resolve("coverage").resolve(lab.id()));
                Console.print(screen.onOwnCode(own));
                if (reference.isEmpty()) {
                    boolean ready = own.failures().isEmpty()
                            && session.standing(List.of(lab)).values().stream().anyMatch(LabResult::done);
                    Console.print(
                            ready
                                    ? screen.onMutants(tests.onMutants(session.checks(lab)))
                                    : screen.beforeMutants(lab, own.failures().isEmpty()));
                }
                return review.tests() > 0
                        && review.wrong().isEmpty()
                        && own.failures().isEmpty();
            } catch (UntrustedJvm.JvmLost e) {
                Console.print("Your tests could not be listed: their class " + e.getMessage());
                return false;
            }
        }
    }
}
