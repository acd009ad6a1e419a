package kata.app.watch;

import kata.engine.io.KataException;
import kata.engine.judge.Workspace;

/** Notices saves by reading the sources, as renames and network drives make events and file times unreliable. */
final class Saves {
    private final Workspace workspace;
    private String reported;
    private String seen;

    Saves(Workspace workspace) {
        this.workspace = workspace;
        this.reported = fingerprint();
        this.seen = reported;
    }

    /** A change counts once two looks agree, so that a file that is half written or half renamed is not judged. */
    boolean happened() {
        String before = seen;
        seen = fingerprint();
        if (!seen.equals(before) || seen.equals(reported)) {
            return false;
        }
        reported = seen;
        return true;
    }

    /** Whether a change waits for its second look. */
    boolean pending() {
        return !seen.equals(reported);
    }

    private String fingerprint() {
        try {
            return workspace.sources().fingerprint();
        } catch (KataException folderIsAway) {
            return "";
        }
    }
}
