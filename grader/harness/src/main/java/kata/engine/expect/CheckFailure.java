package kata.engine.expect;

import kata.engine.run.CompletedRun;

/** A failed check. Its message is the failure screen, and it has no frames: they would all be ours. */
public final class CheckFailure extends AssertionError {
    public static final String CAUSE = "Likely cause: ";

    private static final long serialVersionUID = 1;

    private final transient CompletedRun run;
    private final transient Mismatch mismatch;

    public CheckFailure(CompletedRun run, Mismatch mismatch) {
        this.run = run;
        this.mismatch = mismatch;
        setStackTrace(new StackTraceElement[0]);
    }

    public CompletedRun run() {
        return run;
    }

    public Mismatch mismatch() {
        return mismatch;
    }

    public String likelyCause() {
        return mismatch.cause();
    }

    @Override
    public String getMessage() {
        String transcript = Transcript.of(run, mismatch);
        return likelyCause().isEmpty() ? transcript : transcript + "\n\n" + CAUSE + likelyCause();
    }
}
