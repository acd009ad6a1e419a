package kata.engine.run;

import kata.harness.data.Text;

/** Something that happens while a program runs. Its standard input stays open until the last step is done. */
public sealed interface Step {
    /** Waits until the program has printed that much more. */
    record Await(Text output) implements Step {}

    record Send(Text input) implements Step {}

    record Append(String file, Text text) implements Step {}

    /** Truncates a file and writes it anew. */
    record Replace(String file, Text text) implements Step {}

    /** Ends a program that is not meant to end by itself. */
    record Stop() implements Step {}
}
