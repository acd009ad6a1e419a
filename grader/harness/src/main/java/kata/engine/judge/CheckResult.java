package kata.engine.judge;

/**
 * How one check went.
 *
 * @param message the failure screen, or why the check did not run; empty if it passed
 * @param cause the likely cause alone; empty if none is known
 */
public record CheckResult(
        String id, String name, Check.CheckKind kind, boolean hidden, Status status, String message, String cause) {
    public static final String HIDDEN = "This check is hidden: its input and output are not shown.";

    public enum Status {
        PASSED,
        FAILED,
        TIMEOUT,
        BLOCKED,
        SKIPPED
    }

    static CheckResult of(Check check, Status status, String message, String cause) {
        boolean hidden = check instanceof Check.Golden golden && golden.hidden();
        boolean secret = hidden && (status == Status.FAILED || status == Status.TIMEOUT);
        return new CheckResult(
                check.id(), check.name(), check.kind(), hidden, status, secret ? HIDDEN : message, secret ? "" : cause);
    }

    static CheckResult blocked(Check check, String reason) {
        return of(check, Status.BLOCKED, reason, "");
    }

    public boolean passed() {
        return status == Status.PASSED;
    }

    /** It ran, and the program did not pass it. */
    public boolean failed() {
        return status == Status.FAILED || status == Status.TIMEOUT;
    }
}
