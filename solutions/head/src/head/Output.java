package head;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;

/** Standard output. A failed write is unchecked, so that it is never mistaken for the fault of one input file. */
final class Output {
    // System.out would hide a failed write, such as to a full disk. This stream throws.
    private final OutputStream stream = new FileOutputStream(FileDescriptor.out);
    private final Format format;
    private String pendingMark;

    Output(Format format) {
        this.format = format;
        this.pendingMark = format.mark();
    }

    Format format() {
        return format;
    }

    void print(String text) {
        byte[] bytes = (pendingMark + text).getBytes(format.charset());
        pendingMark = "";
        write(bytes, bytes.length);
    }

    void write(byte[] block, int length) {
        try {
            stream.write(block, 0, length);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
