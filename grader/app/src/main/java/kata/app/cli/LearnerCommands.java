package kata.app.cli;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import kata.app.author.Reference;
import kata.app.console.Console;
import kata.app.learn.Desk;
import kata.app.learn.Hints;
import kata.app.learn.LabScreens;
import kata.app.learn.Replay;
import kata.app.learn.ReviewScreen;
import kata.app.owntests.OwnTests;
import kata.app.owntests.Review;
import kata.app.watch.Watch;
import kata.engine.build.Build;
import kata.engine.build.Builder;
import kata.engine.build.Sources;
import kata.engine.course.CaseFiles;
import kata.engine.course.Lab;
import kata.engine.judge.Check;
import kata.engine.judge.Judge;
import kata.engine.judge.LabResult;
import kata.engine.run.Guest;
import kata.engine.run.Program;
import kata.engine.run.Sandbox;
import kata.engine.show.Screens;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that judge a learner's own labs. */
final class LearnerCommands {
    private static final String AT_HAND = "Default: the lab that you are working on.";

    private LearnerCommands() {}

    static Lab labOrAtHand(Desk desk, @Nullable String lab) {
        return lab == null ? desk.labAtHand() : desk.workspace().course().lab(lab);
    }

    @Command(name = "test", description = "Test a lab, up to its first failing stage.")
    static final class TestCommand implements Callable<Integer> {
        @Parameters(arity = "0..1", paramLabel = "LAB", description = AT_HAND, completionCandidates = LabNames.class)
        private @Nullable String name;

        @Option(names = "--mine", description = "Judge the tests that you wrote yourself.")
        private boolean mine;

        @Override
        public Integer call() {
            Desk desk = new Desk(Places.workspace());
            Lab lab = labOrAtHand(desk, name);
            if (mine) {
                return judgeOwnTests(desk, lab) ? Main.DONE : Main.FAILING;
            }
            Optional<LabResult> result = desk.test(lab, Judge::upToFirstFailure);
            LabScreens screens = new LabScreens(desk, Console.style());
            Console.print(screens.verdict(lab, result) + "\n\n" + screens.next(lab, result));
            return result.filter(LabResult::done).isPresent() ? Main.DONE : Main.FAILING;
        }

        private static boolean judgeOwnTests(Desk desk, Lab lab) {
            Sources sources = desk.workspace().sources();
            ReviewScreen screen = new ReviewScreen(Console.style());
            try (Builder builder = new Builder(sources)) {
                Build build = builder.buildEvenSkeleton(lab);
                if (!(build instanceof Build.Ready)) {
                    Console.print(new Screens(Console.style())
                            .obstacle(LabResult.ungraded(desk.checks(lab), build), check -> ""));
                    return false;
                }
                try (OwnTests tests = new OwnTests(lab, sources, build, Sandbox.NONE)) {
                    Optional<Reference> reference =
                            Reference.of(desk.workspace().course(), lab);
                    Review review = tests.review(reference);
                    if (!review.obstacle().isEmpty()) {
                        Console.print(review.obstacle());
                        return false;
                    }
                    Console.print(screen.onReference(lab, review, reference.isPresent()));
                    OwnTests.OnOwnCode own = tests.onOwnCode(
                            desk.stateFolder().resolve("coverage").resolve(lab.id()));
                    Console.print(screen.onOwnCode(own));
                    return review.tests() > 0
                            && review.wrong().isEmpty()
                            && own.failures().isEmpty();
                } catch (Guest.Lost e) {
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
            Desk desk = new Desk(Places.workspace());
            Watch.run(desk, labOrAtHand(desk, name));
            return Main.DONE;
        }
    }

    @Command(name = "hint", description = "Show the next hint for the stage that you are at.")
    static final class HintCommand implements Callable<Integer> {
        @Parameters(arity = "0..1", paramLabel = "LAB", description = AT_HAND, completionCandidates = LabNames.class)
        private @Nullable String name;

        @Override
        public Integer call() {
            Desk desk = new Desk(Places.workspace());
            Lab lab = labOrAtHand(desk, name);
            Console.print(new Hints(desk, Console.style())
                    .next(lab, Optional.ofNullable(desk.standing(List.of(lab)).get(lab.id()))));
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
            Desk desk = new Desk(Places.workspace());
            Lab lab = desk.workspace().course().lab(name);
            Check check = desk.checks(lab).named(CaseFiles.idOf(checkId));
            try (Builder builder = new Builder(desk.workspace().sources())) {
                Program program = Reference.programOf(builder.buildEvenSkeleton(lab), "Your " + lab.id());
                new Replay(desk, lab, program, Console.style()).play(desk.checks(lab), check, debug);
            }
            return Main.DONE;
        }
    }
}
