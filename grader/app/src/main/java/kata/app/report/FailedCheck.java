package kata.app.report;

import kata.engine.expect.CheckFailure;
import kata.engine.io.Printable;
import kata.engine.judge.CheckResult;

/**
 * A failed check as every report shows it, in characters that are safe to print.
 *
 * @param screen the message without its likely cause; empty for a hidden check
 */
record FailedCheck(String name, boolean hidden, boolean timeout, String screen, String cause) {

    static FailedCheck of(CheckResult check) {
        String name = Printable.line(check.name());
        boolean timeout = check.status() == CheckResult.Status.TIMEOUT;
        if (check.hidden()) {
            return new FailedCheck(name, true, timeout, "", "");
        }
        String message = check.message();
        String ending = CheckFailure.CAUSE + check.cause();
        String screen = message.endsWith(ending) ? message.substring(0, message.length() - ending.length()) : message;
        return new FailedCheck(
                name, false, timeout, Wording.lines(screen.stripTrailing()), Wording.sentence(check.cause()));
    }
}
