package textool;

/** A subcommand that turns its input into a result. */
abstract class TextCommand extends Subcommand {
    abstract String resultOf(String text);

    @Override
    void run() {
        try (Output output = openOutput()) {
            try (Input input = openInput()) {
                output.write(resultOf(input.readAll()));
            }
            // The input is closed by now. It may be the same file, and Windows replaces none that is open.
            output.commit();
        }
    }
}
