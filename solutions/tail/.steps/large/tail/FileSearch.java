package tail;

import java.io.FileInputStream;
import java.io.IOException;

/** Finds the place in a large file where the output starts, without reading what comes before it. */
final class FileSearch {
    private FileSearch() {}

    static boolean helps(FileInputStream in, Options options) throws IOException {
        // To find line +N, every line before it must be read anyway.
        if (options.fromStart && options.unit == Unit.LINES) {
            return false;
        }
        // Pipes and the files in /proc claim a small size, whatever they hold.
        return in.getChannel().size() > 65536;
    }

    static long start(FileInputStream in, Options options) throws IOException {
        long size = in.getChannel().size();
        if (options.fromStart) {
            return Math.min(size, Math.max(0, options.count - 1));
        }
        if (options.unit == Unit.BYTES || options.count == 0) {
            return Math.max(0, size - options.count);
        }
        return startOfLastLines(in, size, options.count);
    }

    private static long startOfLastLines(FileInputStream in, long size, long count) throws IOException {
        byte[] block = new byte[Output.BLOCK];
        long newlines = 0;
        // The very last byte is left out: newline or not, it belongs to the last line.
        long position = size - 1;
        while (position > 0) {
            int length = (int) Math.min(block.length, position);
            position -= length;
            in.getChannel().position(position);
            in.readNBytes(block, 0, length);
            for (int i = length - 1; i >= 0; i--) {
                if (block[i] == '\n') {
                    newlines++;
                    if (newlines == count) {
                        return position + i + 1;
                    }
                }
            }
        }
        return 0;
    }
}
