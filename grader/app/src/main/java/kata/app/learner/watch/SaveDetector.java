package kata.app.learner.watch;

import java.time.Duration;
import kata.engine.io.KataException;
import kata.engine.judge.Workspace;

/** Notices saves by reading the sources, as renames and network drives make events and file times unreliable. */
final class SaveDetector {
    private static final Duration LEAST_PAUSE = Duration.ofMillis(40);
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(2);

    /** On a slow drive the looks grow rarer, so that they take at most a tenth of the time. */
    private static final int PAUSE_PER_LOOK = 10;

    private final Workspace workspace;
    private long nextLook = System.nanoTime();
    private String reported;
    private String seen;

    SaveDetector(Workspace workspace) {
        this.workspace = workspace;
        this.reported = fingerprint();
        this.seen = reported;
    }

    /** A change counts once two looks agree, so that a file that is half written or half renamed is not judged. */
    boolean happened() {
        long start = System.nanoTime();
        if (!pending() && start - nextLook < 0) {
            return false;
        }
        String before = seen;
        seen = fingerprint();
        nextLook = start
                + Math.max(
                        LEAST_PAUSE.toNanos(),
                        Math.min(LONGEST_PAUSE.toNanos(), PAUSE_PER_LOOK * (System.nanoTime() - start)));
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
