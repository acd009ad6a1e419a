package kata.app.cli.author;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import kata.app.author.handout.HandoutFolder;
import kata.app.cli.options.CourseLocator;
import kata.app.cli.options.ExitStatus;
import kata.app.cli.options.LabNames;
import kata.app.console.Console;
import kata.engine.course.Course;
import kata.engine.io.Prose;
import kata.engine.os.HostSystem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "handout", description = "Write the students' repository, or bring it up to date.", sortOptions = false)
public final class HandoutCommand implements Callable<Integer> {
    @Parameters(paramLabel = "DIR")
    private Path folder = Path.of("");

    @Option(
            names = "--lab",
            paramLabel = "LAB",
            completionCandidates = LabNames.class,
            description = "Hand out this lab too; may repeat. Default: those that DIR has, or all.")
    private List<String> labs = new ArrayList<>();

    @Option(names = "--course", paramLabel = "DIR", description = "Use this course instead of the built-in one.")
    private @Nullable Path course;

    @Option(names = "--with-jar", description = "Add kata.jar, so that a JDK is enough: no Maven, and no network.")
    private boolean withJar;

    @Override
    public Integer call() {
        HandoutFolder.Summary summary = new HandoutFolder(folder)
                .write(course == null ? CourseLocator.defaultCourse() : Course.read(course), labs, withJar);
        Console.print(folder + " holds " + String.join(", ", summary.labs()) + ": wrote "
                + Prose.count(summary.written(), "file") + ", removed " + summary.removed() + ".");
        summary.backedUp()
                .forEach(backup ->
                        Console.print("A file of the course had been edited. That version is kept in " + backup));
        Console.print(
                "Next: commit that folder to a repository of its own, and give it to your students.\nTo learn by yourself, go into it and run "
                        + HostSystem.callPrefix() + "kata watch");
        return ExitStatus.DONE;
    }
}
