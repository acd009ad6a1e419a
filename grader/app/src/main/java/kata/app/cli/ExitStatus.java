package kata.app.cli;

/** What a command ends with. Scripts rely on these numbers. */
final class ExitStatus {
    static final int DONE = 0;
    static final int FAILING = 1;
    static final int NOT_DONE = 2;

    private ExitStatus() {}
}
