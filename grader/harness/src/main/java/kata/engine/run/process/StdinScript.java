package kata.engine.run.process;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import kata.engine.run.Invocation;
import kata.engine.run.Step;
import kata.harness.data.Text;

/** Feeds a process its standard input and plays an invocation's {@link Step steps}. */
final class StdinScript implements AutoCloseable {
    /** Output that should not come needs a moment to show itself. */
    private static final long SETTLE_MILLIS = 100;

    private final Invocation call;
    private final Map<String, FileChannel> files = new HashMap<>();
    private volatile boolean stopped;

    /** Opens the files before the program starts, since it could put a link in the place of one. */
    StdinScript(Invocation call, Path folder) throws IOException {
        this.call = call;
        for (Step step : call.steps()) {
            String name = step instanceof Step.Append append
                    ? append.file()
                    : step instanceof Step.Replace replace ? replace.file() : null;
            if (name != null && !files.containsKey(name)) {
                files.put(name, FileChannel.open(folder.resolve(name), StandardOpenOption.WRITE));
            }
        }
    }

    void play(ProgramProcess child, OutputCapture stdout) {
        try (OutputStream stdin = child.process.getOutputStream()) {
            send(call.stdin(), stdin);
            long awaited = 0;
            for (Step step : call.steps()) {
                if (step instanceof Step.Await await) {
                    awaited += await.output().size();
                    while (stdout.size() < awaited && child.process.isAlive()) {
                        Thread.sleep(2);
                    }
                } else if (step instanceof Step.Send send) {
                    send(send.input(), stdin);
                } else if (step instanceof Step.Append append) {
                    append(append.text(), fileNamed(append.file()));
                } else if (step instanceof Step.Replace replace) {
                    append(replace.text(), fileNamed(replace.file()).truncate(0));
                } else {
                    stop(child);
                }
            }
        } catch (IOException programIsDone) {
            // A program may exit without reading all of its input.
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    boolean stoppedProgram() {
        return stopped;
    }

    private void stop(ProgramProcess child) throws InterruptedException {
        if (!child.process.waitFor(SETTLE_MILLIS, TimeUnit.MILLISECONDS)) {
            stopped = true;
            child.askToStop();
            child.process.waitFor(2, TimeUnit.SECONDS);
            child.kill();
        }
    }

    private FileChannel fileNamed(String name) {
        return requireNonNull(files.get(name));
    }

    private static void send(Text text, OutputStream stdin) throws IOException {
        InputStream in = text.open();
        byte[] block = new byte[1 << 16];
        for (int count = block.length; count == block.length; ) {
            count = in.readNBytes(block, 0, block.length);
            stdin.write(block, 0, count);
        }
        stdin.flush();
    }

    private static void append(Text text, FileChannel file) throws IOException {
        text.writeTo(file.position(file.size()));
    }

    @Override
    public void close() throws IOException {
        for (FileChannel file : files.values()) {
            file.close();
        }
    }
}
