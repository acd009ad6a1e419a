package kata.engine.run.sandbox;

import kata.engine.io.KataException;
import kata.engine.os.HostSystem;
import kata.engine.os.ProcessTable;
import org.jspecify.annotations.Nullable;

/** What stands between a program and the machine.  */
public final class Sandbox {
    public static final Sandbox NONE = new Sandbox(null, null);

    final @Nullable Bubblewrap bubblewrap;
    final @Nullable UnusedUserId user;

    private Sandbox(@Nullable Bubblewrap bubblewrap, @Nullable UnusedUserId user) {
        this.bubblewrap = bubblewrap;
        this.user = user;
    }

    /**
     * Bubblewrap, before any program was seen to start in it.
     *
     * @param forbidNesting needs bubblewrap 0.8 */
    public static Sandbox untriedBubblewrap(boolean forbidNesting) {
        return new Sandbox(new Bubblewrap(forbidNesting), ProcessTable.isRoot() ? new UnusedUserId() : null);
    }

    public static Sandbox untriedOtherUser() {
        if (!ProcessTable.isRoot()) {
            throw new KataException("only root can run a program as another user");
        }
        return new Sandbox(null, new UnusedUserId());
    }

    /** As reports record it. */
    public String name() {
        return bubblewrap != null ? "bubblewrap" : user != null ? "user" : "none";
    }

    static String tool(String name, String debianPackage) {
        return HostSystem.which(name)
                .orElseThrow(() ->
                        new KataException(name + " was not found; on Linux, install the package " + debianPackage))
                .toString();
    }

    /** Whether a program can reach neither the system's tools nor the network. */
    public boolean hidesTheSystem() {
        return bubblewrap != null;
    }
}
