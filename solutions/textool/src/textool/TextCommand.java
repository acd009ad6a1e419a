package textool;

import java.util.concurrent.CompletionException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** A subcommand that turns its input into a result. */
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

    abstract void work(Pipeline pipeline, Output output);

    @Override
    void run() {
        Config config = loadConfig();
        try (Output output = openOutput(config)) {
            try (Input input = openInput(config)) {
                work(new Pipeline(input, jobs), output);
            }
            // The input is closed by now. It may be the same file, and Windows replaces none that is open.
            commit(output);
        } catch (OutOfMemoryError | CompletionException e) {
            // The second wraps the first when it strikes a worker thread, which has no other way to fail.
            throw new Failure("the text does not fit in memory", "Split the input, or give Java more with -Xmx.");
        }
    }
}
