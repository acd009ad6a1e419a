package kata.app.learner.watch;

import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.atomic.AtomicBoolean;
import kata.app.console.Console;
import kata.engine.io.Prose;
import org.jline.terminal.Attributes;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.terminal.impl.DumbTerminal;
import org.jline.utils.InfoCmp;

/** Single key presses from the terminal, which is put back as it was however kata ends. */
final class Keyboard implements AutoCloseable {
    static final int NONE = -2;

    private final Terminal terminal;
    private final Attributes before;
    private final AtomicBoolean closed = new AtomicBoolean();

    Keyboard() throws IOException {
        // Ctrl-C stays the JVM's business, so that the shutdown hooks end the workers.
        TerminalBuilder builder = TerminalBuilder.builder().nativeSignals(false).graphemeCluster(false);
        terminal = Console.isTerminal()
                ? builder.system(true).dumb(true).build()
                : new DumbTerminal(System.in, OutputStream.nullOutputStream());
        before = terminal.enterRawMode();
        Attributes keys = terminal.getAttributes();
        keys.setLocalFlag(Attributes.LocalFlag.ISIG, true);
        terminal.setAttributes(keys);
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
    }

    /** The next key, or {@link #NONE} after that long. Where input has ended, watching goes on without keys. */
    int next(long millis) throws IOException, InterruptedException {
        int key = terminal.reader().read(millis);
        if (key == -1) {
            Thread.sleep(millis);
        }
        return key < 0 ? NONE : key;
    }

    /** Starts a fresh screen. A pipe, or a terminal that cannot, gets a rule. */
    void clear() {
        if (terminal.puts(InfoCmp.Capability.clear_screen)) {
            terminal.flush();
        } else {
            Console.print("-".repeat(Prose.WIDTH - 1));
        }
    }

    @Override
    public void close() {
        if (closed.compareAndSet(false, true)) {
            terminal.setAttributes(before);
        }
    }
}
