package kata.engine.io;

import java.util.logging.Level;
import java.util.logging.Logger;
import org.junit.platform.launcher.LauncherSession;
import org.junit.platform.launcher.LauncherSessionListener;

/** Keeps jqwik's news about its settings off the learner's screen, also where an editor starts the tests. */
public final class QuietJqwik implements LauncherSessionListener {
    // Held in a field, as a logger that nothing refers to forgets its level.
    private static final Logger LOG = Logger.getLogger("net.jqwik");

    public static void silence() {
        LOG.setLevel(Level.WARNING);
    }

    @Override
    public void launcherSessionOpened(LauncherSession session) {
        silence();
    }
}
