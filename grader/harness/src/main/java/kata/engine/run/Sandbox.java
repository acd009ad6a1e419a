package kata.engine.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import kata.engine.io.Folders;
import kata.engine.io.KataException;
import org.jspecify.annotations.Nullable;

/** What stands between a program and the machine. One that could be made has been seen to work. */
public final class Sandbox {
    public static final Sandbox NONE = new Sandbox(null, null);

    final @Nullable Bubblewrap bubblewrap;
    final @Nullable UnusedUserId user;

    private Sandbox(@Nullable Bubblewrap bubblewrap, @Nullable UnusedUserId user) {
        this.bubblewrap = bubblewrap;
        this.user = user;
    }

    /**
     * The full sandbox, on Linux.
     *
     * @throws KataException with the reason, where bubblewrap does not work
     */
    public static Sandbox bubblewrap() {
        UnusedUserId user = UnusedUserId.isNeeded() ? new UnusedUserId() : null;
        try {
            return new Sandbox(new Bubblewrap(true), user).verified();
        } catch (KataException olderThanVersion08) {
            return new Sandbox(new Bubblewrap(false), user).verified();
        }
    }

    /** For root in a container without user namespaces: programs run as a user who owns nothing. */
    public static Sandbox otherUser() {
        if (!UnusedUserId.isNeeded()) {
            throw new KataException("only root can run a program as another user");
        }
        return new Sandbox(null, new UnusedUserId()).verified();
    }

    /** As reports record it. */
    public String name() {
        return bubblewrap != null ? "bubblewrap" : user != null ? "user" : "none";
    }

    /** Starts a JVM inside, since some hosts have bubblewrap and still forbid user namespaces. */
    Sandbox verified() {
        Path noClasses = Folders.temporary();
        try (ProcessRunner runner = new ProcessRunner(
                new Program.Java(noClasses, "-version", List.of(), Optional.empty()), new ScratchFolder(this))) {
            Outcome outcome = runner.confirm(Invocation.of(List.of()));
            if (outcome.ending() != Outcome.Ending.EXITED || outcome.status() != 0) {
                throw new KataException("Java does not start in the sandbox ("
                        + outcome.stderr().firstLines(1).toString().strip() + ")");
            }
            return this;
        } finally {
            Folders.discard(noClasses);
        }
    }

    /** A tool's complaint may be forged by the program, so only a second probe shows whose fault it is. */
    void checkBlame(Outcome outcome) {
        String stderr = outcome.stderr().firstBytes(20).toString();
        if (this != NONE && outcome.status() != 0 && stderr.matches("(?s)(bwrap|setpriv|prlimit): .*")) {
            try {
                verified();
            } catch (KataException e) {
                throw new KataException("The sandbox has stopped working: " + e.getMessage() + ". Run kata again.", e);
            }
        }
    }

    static String tool(String name, String debianPackage) {
        return HostSystem.which(name)
                .orElseThrow(() ->
                        new KataException(name + " was not found; on Linux, install the package " + debianPackage))
                .toString();
    }
}
