package kata.engine.explain;

import kata.engine.run.CompletedRun;

/** Why a program ended with the wrong exit status. */
public final class StatusCauses {
    private StatusCauses() {}

    public static String of(int expected, CompletedRun run) {
        int actual = run.outcome().status();
        if (actual == 0) {
            return run.outcome().stderr().isEmpty()
                    ? "The program ends as if all went well, and this call should fail. Notice the fault, report it, and end with System.exit("
                            + expected + ")."
                    : "The program reports the fault, but ends as if all went well. After a failure, end with System.exit("
                            + expected + ").";
        }
        if (actual == 255) {
            return "System.exit(-1) reaches the shell as 255. Here the status should be " + expected + ".";
        }
        if (expected == 0) {
            return run.outcome().stderr().isEmpty()
                    ? "The work is done, but the status says that it failed. Success is status 0."
                    : "";
        }
        return "The program fails as it should, but with another status. The handout says which kind of fault ends with "
                + expected + ".";
    }
}
