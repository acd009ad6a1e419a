package kata.app.learner.watch;

import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import kata.engine.course.Lab;
import kata.engine.io.KataException;
import kata.engine.judge.Workspace;
import kata.engine.sources.Sources;

/** Notices saves by reading the sources, as renames and network drives make events and file times unreliable. */
final class SaveDetector {

    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(2);

    /** On a slow drive the looks grow rarer, so that they take at most a tenth of the time. */
    private static final int PAUSE_PER_LOOK = 10;

    private final Supplier<String> look;
    private final Duration leastPause;
    private long nextLook = System.nanoTime();
    private String reported;
    private String seen;

    /** One for the lab's own sources, which is quick and looks often, and one for all the others. */
    static List<SaveDetector> around(Workspace workspace, Lab lab) {
        String own = workspace.shown(lab.sources()) + "/";
        return List.of(
                new SaveDetector(() -> Sources.read(lab.sources()).fingerprint(), Duration.ofMillis(10)),
                new SaveDetector(
                        () -> workspace.sources().fingerprint(path -> !path.startsWith(own)), Duration.ofMillis(500)));
    }

    private SaveDetector(Supplier<String> look, Duration leastPause) {
        this.look = look;
        this.leastPause = leastPause;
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
                        leastPause.toNanos(),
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
            return look.get();
        } catch (KataException folderIsAway) {
            return "";
        }
    }
}
