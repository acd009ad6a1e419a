package textool;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Option;

/** What all subcommands share. picocli sets the fields, and then calls {@link #call}. */
abstract class Subcommand implements Callable<Integer> {
    private static final Path STANDARD_STREAM = Path.of("-");

    @Option(
            names = {"-i", "--input"},
            paramLabel = "FILE",
            description = "Read this file, or standard input for -.")
    private Path input;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write this file, or standard output for -.")
    private Path output;

    abstract void run();

    @Override
    public Integer call() {
        run();
        return 0;
    }

    Input openInput() {
        return new Input(fileOrNull(input));
    }

    Output openOutput() {
        return new Output(fileOrNull(output));
    }

    private static Path fileOrNull(Path path) {
        return STANDARD_STREAM.equals(path) ? null : path;
    }
}
