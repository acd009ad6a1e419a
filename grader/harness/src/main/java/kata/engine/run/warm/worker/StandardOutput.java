package kata.engine.run.warm.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.channels.FileChannel;

/** Behaves as {@code new FileOutputStream(FileDescriptor.out)} does on a pipe. */
final class StandardOutput extends FileOutputStream {
    private final DataOutputStream toJudge;
    private final int tag;
    private boolean closed;

    StandardOutput(DataOutputStream toJudge, int tag) {
        super(new FileDescriptor());
        this.toJudge = toJudge;
        this.tag = tag;
    }

    /** Buffered like the JDK's own {@code System.out}, so that the same unflushed bytes are lost. */
    PrintStream asPrintStream() {
        return new PrintStream(new BufferedOutputStream(this, 128), true, UTF_8);
    }

    @Override
    public void write(int oneByte) throws IOException {
        write(new byte[] {(byte) oneByte}, 0, 1);
    }

    @Override
    public void write(byte[] bytes) throws IOException {
        write(bytes, 0, bytes.length);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        if (offset < 0 || length < 0 || length > bytes.length - offset) {
            throw JdkReplacements.handingOver();
        }
        synchronized (toJudge) {
            JdkReplacements.requireLive(this, closed);
            if (length > 0) {
                toJudge.writeInt(tag);
                toJudge.writeInt(length);
                toJudge.write(bytes, offset, length);
            }
        }
    }

    @Override
    public FileChannel getChannel() {
        throw JdkReplacements.handingOver();
    }

    @Override
    public void close() {
        closed = true;
    }
}
