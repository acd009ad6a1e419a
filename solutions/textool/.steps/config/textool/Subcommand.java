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

    @Option(names = "--config", paramLabel = "FILE", description = "Use this configuration.")
    private Path configFile;

    abstract void run();

    @Override
    public Integer call() {
        try {
            run();
            return 0;
        } catch (Failure failure) {
            failure.report();
            return 1;
        }
    }

    Config loadConfig() {
        Path file = Config.find(configFile);
        return file == null ? Config.DEFAULTS : Config.read(file);
    }

    Input openInput(Config config) {
        return new Input(fileOrNull(input == null ? config.defaultInput() : input), config);
    }

    Output openOutput(Config config) {
        Path file = fileOrNull(output);
        Path folder = config.defaultOutputDir();
        return new Output(file == null || folder == null ? file : folder.resolve(file));
    }

    private static Path fileOrNull(Path path) {
        return STANDARD_STREAM.equals(path) ? null : path;
    }
}
