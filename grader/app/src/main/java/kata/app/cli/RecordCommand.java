package kata.app.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import kata.app.author.CaseRecording;
import kata.app.author.RealTools;
import kata.app.author.Reference;
import kata.app.console.Console;
import kata.app.grade.CommandWords;
import kata.engine.build.LabCompiler;
import kata.engine.course.Course;
import kata.engine.course.Lab;
import kata.engine.course.LabStage;
import kata.engine.expect.Printable;
import kata.engine.io.KataException;
import kata.engine.run.Program;
import kata.engine.run.Runner;
import kata.engine.show.Prose;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "record",
        description = "Fill in golden cases from a real tool or the reference. For lab authors.",
        sortOptions = false)
final class RecordCommand implements Callable<Integer> {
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
        Lab lab = course.lab(name);
        stages.stream()
                .filter(stage -> !lab.stageIds().contains(stage))
                .findFirst()
                .ifPresent(stage -> {
                    throw new KataException(name + " has no stage '" + Printable.line(stage, 60) + "'. Its stages are: "
                            + String.join(", ", lab.stageIds()) + ".");
                });
        List<CaseRecording> recordings = new ArrayList<>();
        try (LabCompiler compiler =
                new LabCompiler(Reference.require(course, lab).sources())) {
            for (LabStage stage : lab.stages()) {
                Path file = lab.cases().resolve(stage.id() + ".toml");
                if ((stages.isEmpty() || stages.contains(stage.id())) && Files.exists(file)) {
                    try (Runner runner = Runner.Kind.WARM.open(sourceOf(lab, stage, compiler))) {
                        recordings.add(CaseRecording.of(lab, Path.of(Console.shown(file)), runner, Console.style()));
                    }
                }
            }
        }
        return review(recordings);
    }

    private Program sourceOf(Lab lab, LabStage stage, LabCompiler reference) {
        if (command != null) {
            return CommandWords.program(lab.id(), command);
        }
        return stage.standard()
                ? RealTools.gnu(lab.id())
                        .orElseThrow(() -> new KataException("The stage '" + stage.id() + "' is standard, but GNU "
                                + lab.id() + " is not installed. Install it, or name a tool with --from."))
                : Reference.programOf(reference.build(lab), "The reference");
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
        return unrecorded.isEmpty() ? Main.DONE : Main.NOT_DONE;
    }
}
