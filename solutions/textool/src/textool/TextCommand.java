package textool;

import java.util.concurrent.CompletionException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** A subcommand that sends its input through an operation. */
abstract class TextCommand extends Subcommand {
    @Spec
    CommandSpec spec;

    private int jobs = 1;

    @Option(names = "--jobs", paramLabel = "N", description = "Work on N chunks at once. Default: 1.")
    void setJobs(int count) {
        if (count < 1) {
            throw new ParameterException(spec.commandLine(), "--jobs must be at least 1, not " + count);
        }
        jobs = count;
    }

    abstract Operation<?> operation();

    @Override
    void run(Log log) throws Failure {
        Config config = loadConfig(log);
        // Both ends are opened first, so that a typing mistake never shows only after an hour of work.
        Input input = openInput(config, log);
        try {
            openOutput(config, log).fill(output -> {
                new Pipeline<>(input, operation(), output).run(jobs);
                // The output may be the same file, and Windows replaces none that is open.
                input.close();
            });
        } catch (OutOfMemoryError | CompletionException e) {
            // The second wraps the first when it strikes a worker thread, which has no other way to fail.
            throw new Failure("the text does not fit in memory", "Split the input, or give Java more with -Xmx.");
        } finally {
            input.close();
        }
    }
}
