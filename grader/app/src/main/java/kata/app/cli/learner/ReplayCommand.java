package kata.app.cli.learner;

import java.util.concurrent.Callable;
import kata.app.cli.options.CourseLocator;
import kata.app.cli.options.ExitStatus;
import kata.app.cli.options.LabNames;
import kata.app.console.Console;
import kata.app.learner.LearnerSession;
import kata.app.learner.Replay;
import kata.engine.build.LabCompiler;
import kata.engine.course.CaseFiles;
import kata.engine.course.Lab;
import kata.engine.judge.Check;
import kata.engine.run.Program;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "replay", description = "Lay out one check's files, and run your program on them.")
public final class ReplayCommand implements Callable<Integer> {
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
            Program program = compiler.buildEvenSkeleton(lab).require("Your " + lab.id());
            new Replay(session, lab, program, Console.style()).play(session.checks(lab), check, debug);
        }
        return ExitStatus.DONE;
    }
}
