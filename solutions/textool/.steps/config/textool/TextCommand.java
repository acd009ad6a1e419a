package textool;

/** A subcommand that turns its input into a result. */
abstract class TextCommand extends Subcommand {
    abstract String resultOf(String text);

    @Override
    void run() {
        Config config = loadConfig();
        try (Output output = openOutput(config)) {
            try (Input input = openInput(config)) {
                output.write(resultOf(input.readAll()));
            }
            // The input is closed by now. It may be the same file, and Windows replaces none that is open.
            output.commit();
        }
    }
}
