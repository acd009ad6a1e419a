package kata.app.intake.archive;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Path;

/**
 * A zip file that cuts the reading of its index short, as the library keeps all of an index in memory and has no limit.
 * Unlike a file channel, it stays open for the other threads when one is interrupted.
 */
final class IndexLimitedFile implements SeekableByteChannel {
    private static final int ENTRY_SIGNATURE = 0x504b0102;
    private static final int BYTES_PER_ENTRY = 256;

    private final RandomAccessFile file;
    private long entriesLeft;
    private long bytesLeft;
    private boolean metered = true;

    IndexLimitedFile(Path path, int mostEntries) throws IOException {
        file = new RandomAccessFile(path.toFile(), "r");
        entriesLeft = mostEntries;
        bytesLeft = (1 << 20) + (long) mostEntries * BYTES_PER_ENTRY;
    }

    void endOfIndex() {
        metered = false;
    }

    boolean isOverdrawn() {
        return entriesLeft < 0 || bytesLeft < 0;
    }

    @Override
    public int read(ByteBuffer target) throws IOException {
        byte[] bytes = new byte[target.remaining()];
        int count = file.read(bytes);
        target.put(bytes, 0, Math.max(count, 0));
        if (metered) {
            // The library reads each entry's signature by itself. The count of bytes holds even if it did not.
            entriesLeft -= count == Integer.BYTES && ByteBuffer.wrap(bytes).getInt() == ENTRY_SIGNATURE ? 1 : 0;
            bytesLeft -= bytes.length;
            if (isOverdrawn()) {
                throw new IOException("its index is too long");
            }
        }
        return count;
    }

    @Override
    public long position() throws IOException {
        return file.getFilePointer();
    }

    @Override
    public SeekableByteChannel position(long position) throws IOException {
        file.seek(position);
        return this;
    }

    @Override
    public long size() throws IOException {
        return file.length();
    }

    @Override
    public int write(ByteBuffer source) {
        throw new NonWritableChannelException();
    }

    @Override
    public SeekableByteChannel truncate(long size) {
        throw new NonWritableChannelException();
    }

    @Override
    public boolean isOpen() {
        return file.getChannel().isOpen();
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
