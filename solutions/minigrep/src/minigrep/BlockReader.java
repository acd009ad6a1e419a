package minigrep;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Optional;

/** Cuts a stream into blocks of whole lines. It needs memory for the longest line, however long the stream is. */
final class BlockReader {
    private final InputStream in;
    private byte[] buffer = new byte[64 * 1024];
    private int filled;
    private boolean ended;

    BlockReader(InputStream in) {
        this.in = in;
    }

    Optional<Block> next() throws IOException {
        while (!ended) {
            int known = filled;
            readMore();
            for (int end = filled; end > known; end--) {
                if (buffer[end - 1] == '\n') {
                    return Optional.of(take(end));
                }
            }
        }
        return Optional.empty();
    }

    private void readMore() throws IOException {
        if (filled == buffer.length) {
            buffer = Arrays.copyOf(buffer, (int) Math.min(2L * filled, Integer.MAX_VALUE));
        }
        int count = in.read(buffer, filled, buffer.length - filled);
        ended = count == -1;
        if (!ended) {
            filled += count;
        } else if (filled > 0) {
            // The last line lacks its ending. With one, it is no special case anywhere else.
            buffer[filled++] = '\n';
        }
    }

    /** Removes the whole lines from the buffer, and keeps the start of the next one. */
    private Block take(int end) {
        Block block = new Block(new String(buffer, 0, end, ISO_8859_1));
        filled -= end;
        System.arraycopy(buffer, end, buffer, 0, filled);
        return block;
    }
}
