package kata.app.cli.options;

/** What a command ends with. Scripts rely on these numbers. */
public final class ExitStatus {
    public static final int DONE = 0;
    public static final int FAILING = 1;
    public static final int NOT_DONE = 2;

    private ExitStatus() {}
}
