package tail;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.util.OptionalInt;
import tail.Selection.Unit;

/**
 * One search for the place where the last lines or bytes of an input start.
 *
 * <p>The last N lines start after the Nth newline from the end. The very last byte is left out of that count: newline
 * or not, it belongs to the last line.
 */
final class BackwardSearch {
    private final Selection selection;
    private long newlines;

    BackwardSearch(Selection selection) {
        this.selection = selection;
    }

    int startIn(byte[] bytes, int length) {
        if (needsNoSearch()) {
            return (int) Math.max(0, length - selection.count());
        }
        return search(bytes, length - 1).orElse(0);
    }

    long startIn(FileChannel file, long size) throws IOException {
        if (needsNoSearch()) {
            return Math.max(0, size - selection.count());
        }
        InputStream in = Channels.newInputStream(file);
        byte[] block = new byte[Output.BLOCK];
        long position = size - 1;
        while (position != 0) {
            int length = (int) Math.min(block.length, position);
            position -= length;
            file.position(position);
            OptionalInt start = search(block, in.readNBytes(block, 0, length));
            if (start.isPresent()) {
                return position + start.getAsInt();
            }
        }
        return 0;
    }

    private boolean needsNoSearch() {
        return selection.unit() == Unit.BYTES || selection.isEmpty();
    }

    /** Goes on counting where the previous block left off. */
    private OptionalInt search(byte[] block, int length) {
        for (int i = length - 1; i >= 0; i--) {
            if (block[i] == '\n') {
                newlines++;
                if (newlines == selection.count()) {
                    return OptionalInt.of(i + 1);
                }
            }
        }
        return OptionalInt.empty();
    }
}
