package kata.app.cli.instructor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import kata.app.classroom.ClassFolder;
import kata.app.classroom.ClassRecord;
import kata.app.classroom.ClassWriter;
import kata.app.classroom.ShardMerge;
import kata.app.classroom.gradebook.AdjustmentSheet;
import kata.app.classroom.gradebook.Roster;
import kata.app.cli.options.CourseLocator;
import kata.app.cli.options.ResultOptions;
import kata.engine.course.Course;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "merge", description = "Join the shards of a class into one result.", sortOptions = false)
public final class MergeCommand implements Callable<Integer> {
    @Parameters(arity = "1..*", paramLabel = "DIR", description = "The --out folder of each shard.")
    private List<Path> parts = new ArrayList<>();

    @Mixin
    private ResultOptions results = new ResultOptions();

    @Option(
            names = "--assignment",
            paramLabel = "NAME",
            description = "Apply this assignment's title, due date and weight. Default: as the shards have them.")
    private @Nullable String assignment;

    @Option(
            names = "--course",
            paramLabel = "DIR",
            description = "Find the assignment in this course instead of the built-in one.")
    private @Nullable Path courseFolder;

    @Override
    public Integer call() throws IOException {
        Optional<Roster> roster = results.roster();
        ShardMerge merge = new ShardMerge(parts);
        AdjustmentSheet adjustments = results.adjustments().orElse(AdjustmentSheet.NONE);
        ClassRecord record = merge.whole().withSkeletonOf(this::course);
        // Shards that were graded for the assignment carry all of it, so they merge where the course is not at hand.
        if (assignment != null
                && (courseFolder != null || !assignment.equals(record.term().name()))) {
            Course course = course();
            record = record.as(course, course.assignment(assignment));
        }
        try (ClassFolder folder = results.folder(parts)) {
            merge.copyInto(folder);
            return ResultOptions.finish(new ClassWriter(record, folder, roster, adjustments).write(List.of()));
        }
    }

    private Course course() {
        return courseFolder == null ? CourseLocator.defaultCourse() : Course.read(courseFolder);
    }
}
