package kata.app.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import kata.app.author.NewLab;
import kata.app.console.Console;
import kata.app.grading.reference.Reference;
import kata.app.learner.LearnerScreens;
import kata.app.learner.LearnerSession;
import kata.engine.course.Lab;
import kata.engine.io.Folders;
import kata.engine.io.SavedText;
import kata.engine.judge.Judge;
import kata.engine.judge.Workspace;
import kata.engine.show.Style;
import picocli.CommandLine.Command;

/** Does a little of everything on a throw-away lab. The launcher archives the classes that this loads, to start faster. */
@Command(name = "warm-up", hidden = true)
final class WarmUpCommand implements Callable<Integer> {
    private static final String LAB = "sample";

    @Override
    public Integer call() {
        Path folder = Folders.temporary();
        NewLab.create(folder, LAB);
        LearnerSession session = new LearnerSession(Workspace.around(List.of(folder)));
        Lab lab = session.workspace().course().lab(LAB);
        Reference reference = Reference.require(session.workspace().course(), lab);
        Folders.copy(reference.folder().resolve("src"), lab.sources());
        Console.print(new LearnerScreens(session, Style.PLAIN)
                .verdict(session.labAtHand(), session.test(lab, Judge::upToFirstFailure)));
        // Shrinking and explaining a failure need other classes than a pass.
        Folders.write(
                lab.sources().resolve("sample/Sample.java"),
                SavedText.read(lab.sources().resolve("sample/Sample.java"))
                        .replace("args[i]", "args[i].length() > 5 ? \"\" : args[i]"));
        return Main.run(
                "grade",
                lab.sources().toString(),
                "--course",
                folder.toString(),
                "--out",
                folder.resolve("out").toString());
    }
}
