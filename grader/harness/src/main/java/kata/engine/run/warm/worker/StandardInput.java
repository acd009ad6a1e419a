package kata.engine.run.warm.worker;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;

/** Behaves as {@code new FileInputStream(FileDescriptor.in)} does on a pipe, and hands over where JDKs differ. */
final class StandardInput extends FileInputStream {
    private final DataInputStream fromJudge;
    private final DataOutputStream toJudge;
    private byte[] block;
    private int position;
    private boolean closed;

    StandardInput(DataInputStream fromJudge, DataOutputStream toJudge) throws IOException {
        super(new FileDescriptor());
        this.fromJudge = fromJudge;
        this.toJudge = toJudge;
        block = WorkerProtocol.readBytes(fromJudge);
    }

    @Override
    public int read() throws IOException {
        synchronized (toJudge) {
            return leftInBlock() == 0 ? -1 : block[position++] & 0xff;
        }
    }

    @Override
    public int read(byte[] into) throws IOException {
        return read(into, 0, into.length);
    }

    @Override
    public int read(byte[] into, int offset, int wanted) throws IOException {
        if (offset < 0 || wanted < 0 || wanted > into.length - offset) {
            throw JdkReplacements.handingOver();
        }
        if (wanted == 0) {
            return 0;
        }
        synchronized (toJudge) {
            int count = Math.min(wanted, leftInBlock());
            System.arraycopy(block, position, into, offset, count);
            position += count;
            return count == 0 ? -1 : count;
        }
    }

    @Override
    public int available() throws IOException {
        synchronized (toJudge) {
            return leftInBlock();
        }
    }

    private int leftInBlock() throws IOException {
        JdkReplacements.requireLive(this, closed);
        if (position == WorkerProtocol.BLOCK) {
            toJudge.writeInt(WorkerProtocol.MORE_INPUT);
            toJudge.flush();
            block = WorkerProtocol.readBytes(fromJudge);
            position = 0;
        }
        return block.length - position;
    }

    @Override
    public long transferTo(OutputStream out) throws IOException {
        byte[] buffer = new byte[8192];
        long total = 0;
        for (int count = read(buffer); count >= 0; count = read(buffer)) {
            out.write(buffer, 0, count);
            total += count;
        }
        return total;
    }

    @Override
    public long skip(long count) {
        throw JdkReplacements.handingOver();
    }

    @Override
    public byte[] readAllBytes() {
        throw JdkReplacements.handingOver();
    }

    @Override
    public byte[] readNBytes(int count) {
        throw JdkReplacements.handingOver();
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
