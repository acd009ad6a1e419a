package kata.app.cli.author;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import kata.app.author.NewLab;
import kata.app.cli.options.CourseLocator;
import kata.app.cli.options.ExitStatus;
import kata.app.console.Console;
import kata.engine.course.Course;
import kata.engine.io.Printable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "new", description = "Write a small working lab, and add it to the course. For lab authors.")
public final class NewCommand implements Callable<Integer> {
    @Parameters(paramLabel = "LAB", description = "Its name, in lower-case letters and digits.")
    private String name = "";

    @Option(
            names = "--course",
            paramLabel = "DIR",
            description = "The course; a new one is started if DIR has none. Default: the one you are in.")
    private @Nullable Path folder;

    @Override
    public Integer call() {
        Path place = folder == null ? CourseLocator.course(null).folder() : folder;
        NewLab.create(place, name).forEach(file -> Console.print("  " + Console.shown(file)));
        String uncounted = Course.read(place).counted().contains(name)
                ? ""
                : " To grade it by default, add it to 'counted' in " + Course.MANIFEST + ".";
        Console.print("\nThe lab " + name + " is ready to be made your own." + uncounted + "\nNext: " + Console.kata()
                + " check " + name + (folder == null ? "" : " --course " + Printable.word(folder.toString())));
        return ExitStatus.DONE;
    }
}
