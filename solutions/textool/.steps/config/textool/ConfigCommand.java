package textool;

import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "config", description = "Shows or validates the configuration, or generates a new one.")
final class ConfigCommand extends Subcommand {
    enum Action {
        SHOW,
        VALIDATE,
        GENERATE
    }

    @Parameters(paramLabel = "ACTION", description = "show, validate or generate.")
    Action action;

    @Override
    void run() {
        // generate is the way out of a broken configuration, so it must not read one.
        Config config = action == Action.GENERATE ? Config.DEFAULTS : loadConfig();
        if (action != Action.VALIDATE) {
            try (Output output = openOutput(config)) {
                output.write(config.toToml());
                output.commit();
            }
        }
    }
}
