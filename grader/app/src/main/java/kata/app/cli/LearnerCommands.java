package kata.app.cli;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import kata.app.author.Reference;
import kata.app.console.Console;
import kata.app.learn.Hints;
import kata.app.learn.LearnerScreens;
import kata.app.learn.LearnerSession;
import kata.app.learn.OwnTestsScreen;
import kata.app.learn.Replay;
import kata.app.owntests.OwnTests;
import kata.app.owntests.OwnTestsResult;
import kata.app.watch.Watch;
import kata.engine.build.BuildResult;
import kata.engine.build.LabCompiler;
import kata.engine.build.Sources;
import kata.engine.course.CaseFiles;
import kata.engine.course.Lab;
import kata.engine.judge.Check;
import kata.engine.judge.Judge;
import kata.engine.judge.LabResult;
import kata.engine.run.Program;
import kata.engine.run.Sandbox;
import kata.engine.run.UntrustedJvm;
import kata.engine.show.ResultScreens;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that judge a learner's own labs. */
final class LearnerCommands {
    private static final String AT_HAND = "Default: the lab that you are working on.";

    private LearnerCommands() {}

    static Lab labOrAtHand(LearnerSession session, @Nullable String lab) {
        return lab == null ? session.labAtHand() : session.workspace().course().lab(lab);
    }

    @Command(name = "test", description = "Test a lab, up to its first failing stage.")
    static final class TestCommand implements Callable<Integer> {
        @Parameters(arity = "0..1", paramLabel = "LAB", description = AT_HAND, completionCandidates = LabNames.class)
        private @Nullable String name;

        @Option(names = "--mine", description = "Judge the tests that you wrote yourself.")
        private boolean mine;

        @Override
        public Integer call() {
            LearnerSession session = new LearnerSession(CourseLocator.workspace());
            Lab lab = labOrAtHand(session, name);
            if (mine) {
                return judgeOwnTests(session, lab) ? Main.DONE : Main.FAILING;
            }
            Optional<LabResult> result = session.test(lab, Judge::upToFirstFailure);
            LearnerScreens screens = new LearnerScreens(session, Console.style());
            Console.print(screens.verdict(lab, result) + "\n\n" + screens.next(lab, result));
            return result.filter(LabResult::done).isPresent() ? Main.DONE : Main.FAILING;
        }

        private static boolean judgeOwnTests(LearnerSession session, Lab lab) {
            Sources sources = session.workspace().sources();
            OwnTestsScreen screen = new OwnTestsScreen(Console.style());
            try (LabCompiler compiler = new LabCompiler(sources)) {
                BuildResult build = compiler.buildEvenSkeleton(lab);
                if (!(build instanceof BuildResult.Ready)) {
                    Console.print(new ResultScreens(Console.style())
                            .obstacle(LabResult.ungraded(session.checks(lab), build), check -> ""));
                    return false;
                }
                try (OwnTests tests = new OwnTests(lab, sources, build, Sandbox.NONE)) {
                    Optional<Reference> reference =
                            Reference.of(session.workspace().course(), lab);
                    OwnTestsResult review = tests.review(reference);
                    if (!review.obstacle().isEmpty()) {
                        Console.print(review.obstacle());
                        return false;
                    }
                    Console.print(screen.onReference(lab, review, reference.isPresent()));
                    OwnTests.OnOwnCode own = tests.onOwnCode(
                            session.stateFolder().resolve("coverage").resolve(lab.id()));
                    Console.print(screen.onOwnCode(own));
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

    @Command(name = "watch", description = "Test a lab again each time you save.")
    static final class WatchCommand implements Callable<Integer> {
        @Parameters(arity = "0..1", paramLabel = "LAB", description = AT_HAND, completionCandidates = LabNames.class)
        private @Nullable String name;

        @Override
        public Integer call() throws IOException, InterruptedException {
            LearnerSession session = new LearnerSession(CourseLocator.workspace());
            Watch.run(session, labOrAtHand(session, name));
            return Main.DONE;
        }
    }

    @Command(name = "hint", description = "Show the next hint for the stage that you are at.")
    static final class HintCommand implements Callable<Integer> {
        @Parameters(arity = "0..1", paramLabel = "LAB", description = AT_HAND, completionCandidates = LabNames.class)
        private @Nullable String name;

        @Override
        public Integer call() {
            LearnerSession session = new LearnerSession(CourseLocator.workspace());
            Lab lab = labOrAtHand(session, name);
            Console.print(new Hints(session, Console.style())
                    .next(
                            lab,
                            Optional.ofNullable(session.standing(List.of(lab)).get(lab.id()))));
            return Main.DONE;
        }
    }

    @Command(name = "replay", description = "Lay out one check's files, and run your program on them.")
    static final class ReplayCommand implements Callable<Integer> {
        @Parameters(index = "0", paramLabel = "LAB", completionCandidates = LabNames.class)
        private String name = "";

        @Parameters(index = "1", paramLabel = "CHECK", description = "As a failure names it, such as zero-lines.")
        private String checkId = "";

        @Option(names = "--debug", description = "Wait for a debugger on 127.0.0.1, port 5005 if it is free.")
        private boolean debug;

        @Override
        public Integer call() {
            LearnerSession session = new LearnerSession(CourseLocator.workspace());
            Lab lab = session.workspace().course().lab(name);
            Check check = session.checks(lab).named(CaseFiles.idOf(checkId));
            try (LabCompiler compiler = new LabCompiler(session.workspace().sources())) {
                Program program = Reference.programOf(compiler.buildEvenSkeleton(lab), "Your " + lab.id());
                new Replay(session, lab, program, Console.style()).play(session.checks(lab), check, debug);
            }
            return Main.DONE;
        }
    }
}
