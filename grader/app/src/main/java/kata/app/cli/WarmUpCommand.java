package kata.app.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import kata.app.author.NewLab;
import kata.app.author.Reference;
import kata.app.console.Console;
import kata.app.learn.Desk;
import kata.app.learn.LabScreens;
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
        Desk desk = new Desk(Workspace.around(List.of(folder)));
        Lab lab = desk.workspace().course().lab(LAB);
        Reference reference = Reference.require(desk.workspace().course(), lab);
        Folders.copy(reference.folder().resolve("src"), lab.sources());
        Console.print(
                new LabScreens(desk, Style.PLAIN).verdict(desk.labAtHand(), desk.test(lab, Judge::upToFirstFailure)));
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
