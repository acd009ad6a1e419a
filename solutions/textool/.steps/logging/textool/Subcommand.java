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

    @Option(
            names = {"-v", "--verbose"},
            description = "Log everything.")
    private boolean verbose;

    @Option(names = "--log-level", paramLabel = "LEVEL", description = "debug, info, warn or error.")
    private Log.Level logLevel;

    @Option(names = "--log-file", paramLabel = "FILE", description = "Also append the log to this file.")
    private Path logFile;

    private Log log;

    abstract void run();

    @Override
    public Integer call() {
        try {
            log = new Log(threshold(), logFile);
            runLogged();
            return 0;
        } catch (Failure failure) {
            failure.report();
            return 1;
        }
    }

    private void runLogged() {
        try {
            run();
        } catch (Failure failure) {
            log.write(Log.Level.ERROR, failure.getMessage());
            throw failure;
        }
    }

    /** Null if nobody asked for a log. */
    private Log.Level threshold() {
        if (logLevel != null) {
            return logLevel;
        }
        if (verbose) {
            return Log.Level.DEBUG;
        }
        return logFile == null ? null : Log.Level.INFO;
    }

    Config loadConfig() {
        Path file = Config.find(configFile);
        log.write(Log.Level.DEBUG, "configuration: " + (file == null ? "the defaults" : file));
        return file == null ? Config.DEFAULTS : Config.read(file);
    }

    Input openInput(Config config) {
        Path file = fileOrNull(input == null ? config.defaultInput() : input);
        log.write(Log.Level.INFO, "reading " + (file == null ? "standard input" : file));
        return new Input(file, config);
    }

    Output openOutput(Config config) {
        Path file = fileOrNull(output);
        Path folder = config.defaultOutputDir();
        return new Output(file == null || folder == null ? file : folder.resolve(file));
    }

    void commit(Output result) {
        if (result.replacesFile()) {
            log.write(Log.Level.WARN, "replacing " + result.name());
        }
        result.commit();
    }

    private static Path fileOrNull(Path path) {
        return STANDARD_STREAM.equals(path) ? null : path;
    }
}
