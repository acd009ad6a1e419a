package kata.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import kata.engine.io.ExitCleanup;
import kata.engine.io.Folders;
import kata.engine.io.SavedText;

/** kata watch, with its keys and its screens going through pipes. */
public final class WatchSession implements AutoCloseable {
    private final Path log = Folders.temporary().resolve("screens.txt");
    private final Process process;
    private int seen;

    public WatchSession(Path folder, Map<String, String> env, List<String> command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().putAll(env);
        process = ExitCleanup.start(builder);
    }

    /** Waits until the text is printed, after what was last waited for. */
    public void await(String text) {
        Checkout.await(
                () -> text + " in:\n" + SavedText.read(log),
                () -> SavedText.read(log).indexOf(text, seen) >= 0);
        seen = SavedText.read(log).indexOf(text, seen) + text.length();
    }

    public void press(char key) throws IOException {
        process.getOutputStream().write(key);
        process.getOutputStream().flush();
    }

    public int quit() throws IOException, InterruptedException {
        press('q');
        assertThat(process.waitFor(3, TimeUnit.MINUTES)).isTrue();
        return process.exitValue();
    }

    @Override
    public void close() {
        ExitCleanup.kill(process);
    }
}
