package textool;

import picocli.CommandLine.Command;

@Command(name = "frequency", description = "Says how often each word occurs, the commonest first.")
final class FrequencyCommand extends TextCommand {
    @Override
    void work(Pipeline pipeline, Output output) {
        Frequency total = new Frequency();
        pipeline.run(Frequency::of, total::add);
        output.write(total.report());
    }
}
