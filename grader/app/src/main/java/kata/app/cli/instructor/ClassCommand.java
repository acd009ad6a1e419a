package kata.app.cli.instructor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import kata.app.classroom.ClassFolder;
import kata.app.classroom.ClassRecord;
import kata.app.classroom.ClassRun;
import kata.app.classroom.ClassWriter;
import kata.app.classroom.Shard;
import kata.app.classroom.download.Download;
import kata.app.classroom.download.IdPattern;
import kata.app.classroom.gradebook.AdjustmentSheet;
import kata.app.classroom.gradebook.Roster;
import kata.app.cli.options.GradingOptions;
import kata.app.cli.options.ResultOptions;
import kata.app.grading.Grader;
import kata.app.grading.GradingPlan;
import kata.engine.io.KataException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "class", description = "Grade a whole class, and write its reports and gradebook.", sortOptions = false)
public final class ClassCommand implements Callable<Integer> {
    private static final int MOST_JOBS = 256;

    @Parameters(
            paramLabel = "SUBMISSIONS",
            description = "A folder or zip with one folder or zip for each student, or a learning platform's download.")
    private Path submissions = Path.of("");

    @Mixin
    private ResultOptions results = new ResultOptions();

    @Option(
            names = "--jobs",
            paramLabel = "N",
            description = "How many students to grade at a time. Default: one for each core.")
    private int jobs = Math.min(MOST_JOBS, Runtime.getRuntime().availableProcessors());

    @Option(names = "--shard", paramLabel = "I/N", description = "Grade part I of N, for kata merge to join.")
    private String shard = Shard.WHOLE.toString();

    @Option(
            names = "--id-pattern",
            paramLabel = "REGEX",
            description = "For loose files: its first group, on a file's name, says whose file it is.")
    private @Nullable String idPattern;

    @Mixin
    private GradingOptions options = new GradingOptions();

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (jobs < 1 || jobs > MOST_JOBS) {
            throw new KataException("--jobs is " + jobs + ". Give a number from 1 to " + MOST_JOBS + ".");
        }
        Shard part = Shard.parse(shard);
        Optional<IdPattern> owners = Optional.ofNullable(idPattern).map(IdPattern::new);
        Optional<Roster> roster = results.roster();
        AdjustmentSheet adjustments = results.adjustments().orElse(AdjustmentSheet.NONE);
        GradingPlan plan = options.plan(List.of(), true, true);
        Grader.requireSound(plan);
        try (Download download =
                        Download.open(submissions, roster.map(Roster::ids).orElse(Set.of()), owners);
                ClassFolder folder = results.folder(List.of(submissions))) {
            ClassRecord record = new ClassRun(plan, download, folder).grade(part, jobs);
            return ResultOptions.finish(new ClassWriter(record, folder, roster, adjustments).write(download.remarks()));
        }
    }
}
