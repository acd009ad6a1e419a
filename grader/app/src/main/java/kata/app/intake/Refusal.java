package kata.app.intake;

import kata.engine.expect.Visible;

/** One student's work is not read at all. The message is the reason in that student's row. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private Refusal(String cause, String nextStep) {
        super("The submission was refused: " + cause + ". " + nextStep);
    }

    static Refusal tooLarge(String cause) {
        return new Refusal(cause, "Hand in only your own .java files.");
    }

    static Refusal escape(String path) {
        return new Refusal(
                "the entry " + Visible.line(path, 200) + " leads out of its folder",
                "Zip the folder that holds your sources, and hand that in.");
    }
}
