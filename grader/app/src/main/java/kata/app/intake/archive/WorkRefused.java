package kata.app.intake.archive;

import kata.engine.io.Printable;

/** One student's work is not read at all. The message is the reason in that student's row. */
public final class WorkRefused extends RuntimeException {
    private static final long serialVersionUID = 1;

    private WorkRefused(String cause, String nextStep) {
        super("The submission was refused: " + cause + ". " + nextStep);
    }

    public static WorkRefused tooLarge(String cause) {
        return new WorkRefused(cause, "Hand in only your own .java files.");
    }

    public static WorkRefused escape(String path) {
        return new WorkRefused(
                "the entry " + Printable.line(path, 200) + " leads out of its folder",
                "Zip the folder that holds your sources, and hand that in.");
    }
}
