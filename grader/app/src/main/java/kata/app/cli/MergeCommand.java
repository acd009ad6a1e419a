package kata.app.cli;

import java.util.ArrayList;
import java.util.concurrent.Callable;
import kata.app.classroom.ClassFolder;
import picocli.CommandLine.Command;
import java.io.IOException;
import java.util.List;
import kata.app.classroom.Merge;
import picocli.CommandLine.Mixin;
import java.util.Optional;
import picocli.CommandLine.Parameters;
import java.nio.file.Path;
import kata.app.classroom.Results;
import kata.app.gradebook.Roster;
@Command(name = "merge", description = "Join the shards of a class into one result.", sortOptions = false)
final class MergeCommand implements Callable<Integer> {
    @Parameters(arity = "1..*", paramLabel = "DIR", description = "The --out folder of each shard.")
    private List<Path> parts = new ArrayList<>();

    @Mixin
    private ResultOptions results = new ResultOptions();

    @Override
    public Integer call() throws IOException {
        Optional<Roster> roster = results.roster();
        Merge merge = new Merge(parts);
        try (ClassFolder folder = results.folder(parts)) {
            return ResultOptions.finish(Results.write(merge.into(folder), folder, roster, List.of()));
        }
    }
}
