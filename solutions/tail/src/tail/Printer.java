package tail;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.Arrays;
import tail.Selection.Unit;

/** Prints the selected part of an input, in bounded memory. */
final class Printer {
    private static final int LARGEST_WINDOW = 16 * 1024 * 1024;

    private final Selection selection;
    private final Output out;

    Printer(Selection selection, Output out) {
        this.selection = selection;
        this.out = out;
    }

    /** Jumps to the selected part where that is possible. Leaves the file's position after the last byte read. */
    void printFile(FileChannel file) throws IOException {
        InputStream in = Channels.newInputStream(file);
        long size = file.size();
        // Pipes and the files in /proc and /sys claim a small size, whatever they hold.
        if (size < Output.BLOCK) {
            printStream(in);
        } else if (!selection.fromStart()) {
            file.position(new BackwardSearch(selection).startIn(file, size));
            out.copy(in);
        } else if (selection.unit() == Unit.BYTES) {
            file.position(Math.min(size, selection.unitsToSkip()));
            out.copy(in);
        } else {
            skipAndCopy(in);
        }
    }

    void printStream(InputStream in) throws IOException {
        if (selection.fromStart()) {
            skipAndCopy(in);
        } else {
            printEnd(in);
        }
    }

    private void skipAndCopy(InputStream in) throws IOException {
        long left = selection.unitsToSkip();
        byte[] block = new byte[Output.BLOCK];
        for (int length = in.read(block); length != -1; length = in.read(block)) {
            int start = 0;
            if (selection.unit() == Unit.BYTES) {
                start = (int) Math.min(left, length);
                left -= start;
            } else {
                while (left > 0 && start < length) {
                    if (block[start++] == '\n') {
                        left--;
                    }
                }
            }
            out.write(block, start, length);
        }
    }

    /** Fills a window again and again, and keeps only what would be printed if the input ended there. */
    private void printEnd(InputStream in) throws IOException {
        byte[] window = new byte[Output.BLOCK];
        int length = in.readNBytes(window, 0, window.length);
        while (length == window.length) {
            int start = new BackwardSearch(selection).startIn(window, length);
            // Unless half of the window comes free, the same bytes would be searched too often.
            if (start >= length / 2) {
                length -= start;
                System.arraycopy(window, start, window, 0, length);
            } else if (length < LARGEST_WINDOW) {
                window = Arrays.copyOf(window, 2 * length);
            } else {
                printByWayOfDisk(window, in);
                return;
            }
            length += in.readNBytes(window, length, window.length - length);
        }
        out.write(window, new BackwardSearch(selection).startIn(window, length), length);
    }

    /** The last resort, for an end that is itself too large for memory. */
    private void printByWayOfDisk(byte[] window, InputStream rest) throws IOException {
        try (FileChannel file = FileChannel.open(Files.createTempFile("tail", ""), READ, WRITE, DELETE_ON_CLOSE)) {
            OutputStream disk = Channels.newOutputStream(file);
            disk.write(window);
            rest.transferTo(disk);
            printFile(file);
        }
    }
}
