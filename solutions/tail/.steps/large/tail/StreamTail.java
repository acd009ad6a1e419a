package tail;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;

/** Prints the end of an input that is read once, from its start to its end. */
final class StreamTail {
    private StreamTail() {}

    static void print(InputStream source, Options options) throws IOException {
        // Without a buffer, each read() of one byte would go to the operating system.
        InputStream in = new BufferedInputStream(source);
        if (options.fromStart) {
            skip(in, options.unit, options.count - 1);
            Output.copy(in);
        } else if (options.unit == Unit.BYTES) {
            printLastBytes(in, options.count);
        } else {
            printLastLines(in, options.count);
        }
    }

    private static void skip(InputStream in, Unit unit, long count) throws IOException {
        long left = count;
        while (left > 0) {
            int b = in.read();
            if (b == -1) {
                return;
            }
            if (unit == Unit.BYTES || b == '\n') {
                left--;
            }
        }
    }

    private static void printLastBytes(InputStream in, long count) throws IOException {
        Deque<byte[]> last = new ArrayDeque<>();
        long held = 0;
        for (byte[] block = in.readNBytes(Output.BLOCK); block.length > 0; block = in.readNBytes(Output.BLOCK)) {
            last.addLast(block);
            held += block.length;
            // The oldest block can go once the others hold enough.
            if (held - last.getFirst().length >= count) {
                held -= last.removeFirst().length;
            }
        }
        // Only the oldest block can hold bytes that are not wanted.
        int start = (int) Math.max(0, held - count);
        for (byte[] block : last) {
            Output.write(block, start, block.length);
            start = 0;
        }
    }

    private static void printLastLines(InputStream in, long count) throws IOException {
        Deque<byte[]> last = new ArrayDeque<>();
        for (byte[] line = readLine(in); line.length > 0; line = readLine(in)) {
            last.addLast(line);
            if (last.size() > count) {
                last.removeFirst();
            }
        }
        for (byte[] line : last) {
            Output.write(line, 0, line.length);
        }
    }

    /** The next line, with its \n if it has one. It is empty only at the end of the input. */
    private static byte[] readLine(InputStream in) throws IOException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        for (int b = in.read(); b != -1; b = in.read()) {
            line.write(b);
            if (b == '\n') {
                break;
            }
        }
        return line.toByteArray();
    }
}
