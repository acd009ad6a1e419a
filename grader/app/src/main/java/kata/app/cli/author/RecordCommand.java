package kata.app.cli.author;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import kata.app.author.CaseRecording;
import kata.app.cli.options.CourseLocator;
import kata.app.cli.options.ExitStatus;
import kata.app.cli.options.LabNames;
import kata.app.console.Console;
import kata.engine.course.Course;
import kata.engine.io.Printable;
import kata.engine.io.Prose;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "record",
        description = "Fill in golden cases from a real tool or the reference. For lab authors.",
        sortOptions = false)
public final class RecordCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "LAB", completionCandidates = LabNames.class)
    private String name = "";

    @Parameters(index = "1..*", paramLabel = "STAGE", description = "Default: every stage.")
    private List<String> stages = new ArrayList<>();

    @Option(
            names = "--from",
            paramLabel = "COMMAND",
            description = "Default: the GNU tool for a standard stage, else the reference.")
    private @Nullable String command;

    @Option(names = "--course", paramLabel = "DIR", description = "Default: the course that you are in.")
    private @Nullable Path folder;

    @Option(names = "--yes", description = "Write the changes without asking.")
    private boolean yes;

    @Override
    public Integer call() {
        Course course = CourseLocator.course(folder);
        return review(CaseRecording.ofStages(course, course.lab(name), stages, Optional.ofNullable(command)));
    }

    private int review(List<CaseRecording> recordings) {
        List<CaseRecording> changed = recordings.stream()
                .filter(recording -> !recording.difference().isEmpty())
                .toList();
        List<String> unrecorded = recordings.stream()
                .flatMap(recording -> recording.unrecorded().stream())
                .toList();
        Stream.concat(changed.stream().map(CaseRecording::difference), unrecorded.stream())
                .forEach(block -> Console.print(block + "\n"));
        Console.print("Files' modes and times are not recorded: add them by hand where they matter.");
        if (changed.isEmpty()) {
            Console.print(unrecorded.isEmpty() ? "Every case already agrees." : "Nothing was changed.");
        } else if (yes || Console.confirm("Write these changes?")) {
            changed.forEach(CaseRecording::save);
            Console.print("Wrote " + Prose.count(changed.size(), "file") + ". Next: " + Console.kata() + " check "
                    + name + (folder == null ? "" : " --course " + Printable.word(folder.toString())));
        } else {
            Console.print("Nothing was changed.");
        }
        return unrecorded.isEmpty() ? ExitStatus.DONE : ExitStatus.NOT_DONE;
    }
}
