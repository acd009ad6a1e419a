package kata.engine.run.process;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import kata.engine.io.Folders;
import kata.engine.io.KataException;
import kata.engine.run.Invocation;
import kata.engine.run.Outcome;
import kata.engine.run.Program;
import kata.engine.run.sandbox.Sandbox;
import kata.engine.run.scratch.ScratchFolder;

/** Hands out a sandbox only after a JVM was seen to start in it. */
public final class SandboxProbe {
    private SandboxProbe() {}

    /**
     * The full sandbox, on Linux.
     *
     * @throws KataException with the reason, where bubblewrap does not work
     */
    public static Sandbox bubblewrap() {
        try {
            return verified(Sandbox.untriedBubblewrap(true));
        } catch (KataException olderThanVersion08) {
            return verified(Sandbox.untriedBubblewrap(false));
        }
    }

    /** For root in a container without user namespaces: programs run as a user who owns nothing. */
    public static Sandbox otherUser() {
        return verified(Sandbox.untriedOtherUser());
    }

    /** Starts a JVM inside, since some hosts have bubblewrap and still forbid user namespaces. */
    private static Sandbox verified(Sandbox sandbox) {
        Path noClasses = Folders.temporary();
        try (ProcessRunner runner = new ProcessRunner(
                new Program.Java(noClasses, "-version", List.of(), Optional.empty()), new ScratchFolder(sandbox))) {
            Outcome outcome = runner.confirm(Invocation.of(List.of()));
            if (outcome.ending() != Outcome.Ending.EXITED || outcome.status() != 0) {
                throw new KataException("Java does not start in the sandbox ("
                        + outcome.stderr().firstLines(1).toString().strip() + ")");
            }
            return sandbox;
        } finally {
            Folders.discard(noClasses);
        }
    }

    /** A tool's complaint may be forged by the program, so only a second probe shows whose fault it is. */
    static void checkBlame(Sandbox sandbox, Outcome outcome) {
        String stderr = outcome.stderr().firstBytes(20).toString();
        if (sandbox != Sandbox.NONE && outcome.status() != 0 && stderr.matches("(?s)(bwrap|setpriv|prlimit): .*")) {
            try {
                verified(sandbox);
            } catch (KataException e) {
                throw new KataException("The sandbox has stopped working: " + e.getMessage() + ". Run kata again.", e);
            }
        }
    }
}
