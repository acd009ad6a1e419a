package kata.app.cli.instructor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import kata.app.classroom.ClassFolder;
import kata.app.classroom.ClassResults;
import kata.app.classroom.ShardMerge;
import kata.app.classroom.gradebook.Roster;
import kata.app.cli.options.ResultOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "merge", description = "Join the shards of a class into one result.", sortOptions = false)
public final class MergeCommand implements Callable<Integer> {
    @Parameters(arity = "1..*", paramLabel = "DIR", description = "The --out folder of each shard.")
    private List<Path> parts = new ArrayList<>();

    @Mixin
    private ResultOptions results = new ResultOptions();

    @Override
    public Integer call() throws IOException {
        Optional<Roster> roster = results.roster();
        ShardMerge merge = new ShardMerge(parts);
        try (ClassFolder folder = results.folder(parts)) {
            return ResultOptions.finish(ClassResults.write(merge.into(folder), folder, roster, List.of()));
        }
    }
}
