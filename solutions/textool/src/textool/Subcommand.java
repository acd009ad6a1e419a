package textool;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Option;

/** What all subcommands share: their options, and the way from a failure to a message and a status. */
abstract class Subcommand implements Callable<Integer> {
    private static final Path STANDARD_STREAM = Path.of("-");

    @Option(
            names = {"-i", "--input"},
            paramLabel = "FILE",
            description = "Default: default_input, or else standard input.")
    private Optional<Path> input = Optional.empty();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Default: standard output.")
    private Optional<Path> output = Optional.empty();

    @Option(names = "--config", paramLabel = "FILE", description = "Use this configuration.")
    private Optional<Path> configFile = Optional.empty();

    @Option(
            names = {"-v", "--verbose"},
            description = "Log everything.")
    private boolean verbose;

    @Option(names = "--log-level", paramLabel = "LEVEL", description = "debug, info, warn or error.")
    private Optional<Log.Level> logLevel = Optional.empty();

    @Option(names = "--log-file", paramLabel = "FILE", description = "Also append the log to this file.")
    private Optional<Path> logFile = Optional.empty();

    abstract void run(Log log) throws Failure;

    @Override
    public Integer call() {
        try {
            runLogged(Log.open(threshold(), logFile));
            return 0;
        } catch (Failure failure) {
            failure.report();
            return 1;
        }
    }

    private void runLogged(Log log) throws Failure {
        try {
            run(log);
        } catch (Failure.ClosedPipe ignored) {
            // Nobody waits for the rest, so nothing went wrong.
        } catch (Failure failure) {
            log.write(Log.Level.ERROR, failure.getMessage());
            throw failure;
        }
    }

    /** Empty if nobody asked for a log. */
    private Optional<Log.Level> threshold() {
        return logLevel.or(() -> verbose ? Optional.of(Log.Level.DEBUG) : logFile.map(file -> Log.Level.INFO));
    }

    Config loadConfig(Log log) throws Failure {
        Optional<Path> file = ConfigFile.find(configFile);
        log.write(Log.Level.DEBUG, "configuration: " + file.map(Path::toString).orElse("the defaults"));
        return file.isPresent() ? ConfigFile.read(file.get()) : Config.DEFAULTS;
    }

    Input openInput(Config config, Log log) throws Failure {
        Optional<Path> file = input.or(config::defaultInput).filter(Subcommand::namesFile);
        log.write(Log.Level.INFO, "reading " + file.map(Path::toString).orElse("standard input"));
        return file.isPresent() ? Input.of(file.get(), config) : Input.standard(config);
    }

    Output openOutput(Config config, Log log) throws Failure {
        Path folder = config.defaultOutputDir().orElse(Path.of(""));
        // resolve leaves an absolute path as it is.
        Optional<Path> file = output.filter(Subcommand::namesFile).map(folder::resolve);
        return file.isPresent() ? Output.to(file.get(), log) : Output.standard();
    }

    private static boolean namesFile(Path path) {
        return !path.equals(STANDARD_STREAM);
    }
}
