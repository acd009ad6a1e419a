package kata.app.cli.options;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import kata.app.classroom.ClassFolder;
import kata.app.classroom.ClassResults;
import kata.app.classroom.gradebook.AdjustmentSheet;
import kata.app.classroom.gradebook.Roster;
import kata.app.console.Console;
import kata.app.hosted.GitHubActions;
import kata.engine.io.KataException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that {@code class}, {@code merge} and {@code term} share. */
public final class ResultOptions {
    @Option(names = "--out", required = true, paramLabel = "DIR", description = "Write the results to this folder.")
    private Path out = Path.of("");

    @Option(
            names = "--roster",
            paramLabel = "FILE",
            description = "Fill in a copy of this sheet: a learning platform's, or your own.")
    private @Nullable Path roster;

    @Option(
            names = "--adjust",
            paramLabel = "FILE",
            description = "Apply this sheet of further days, points, grades and comments.")
    private @Nullable Path adjust;

    public Optional<Roster> roster() {
        return Optional.ofNullable(roster).map(sheet -> Roster.read(outsideResults("roster", sheet)));
    }

    public Optional<AdjustmentSheet> adjustments() {
        return Optional.ofNullable(adjust).map(sheet -> AdjustmentSheet.read(outsideResults("adjustments", sheet)));
    }

    private Path outsideResults(String kind, Path sheet) {
        if (Stream.concat(Stream.of("grades.csv"), Roster.fileNames().stream())
                .anyMatch(name -> out.resolve(name)
                        .toAbsolutePath()
                        .normalize()
                        .equals(sheet.toAbsolutePath().normalize()))) {
            throw new KataException(
                    "The results could overwrite the " + kind + " " + sheet + ". Move it, or choose another --out.");
        }
        return sheet;
    }

    public Path out() {
        return out;
    }

    public ClassFolder folder(List<Path> inputs) {
        return new ClassFolder(out, inputs);
    }

    public static int finish(ClassResults results) {
        GitHubActions.fromEnvironment().print(results.summary());
        if (!results.complete()) {
            Console.warn(
                    "Some students have no grade, through a fault of the grader. Run kata class again to retry just those.");
        }
        return results.complete() ? ExitStatus.DONE : ExitStatus.NOT_DONE;
    }
}
