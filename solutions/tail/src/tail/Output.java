package tail;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;

/** Standard output. A failed write is thrown unchecked, so that nobody takes it for a failure to read one file. */
final class Output {
    static final int BLOCK = 64 * 1024;

    // System.out would hide a failed write, such as to a full disk. This stream throws.
    private final OutputStream stream = new FileOutputStream(FileDescriptor.out);
    private final boolean headers;
    private String current = "";

    Output(boolean headers) {
        this.headers = headers;
    }

    void header(String name) {
        if (headers) {
            print((current.isEmpty() ? "" : "\n") + "==> " + name + " <==\n");
        }
        current = name;
    }

    /** Prints a header unless the latest one is this file's. */
    void switchTo(String name) {
        if (!name.equals(current)) {
            header(name);
        }
    }

    void print(String text) {
        byte[] bytes = text.getBytes(UTF_8);
        write(bytes, 0, bytes.length);
    }

    void copy(InputStream in) throws IOException {
        byte[] block = new byte[BLOCK];
        for (int length = in.read(block); length != -1; length = in.read(block)) {
            write(block, 0, length);
        }
    }

    void write(byte[] bytes, int start, int end) {
        try {
            stream.write(bytes, start, end - start);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write: " + e.getMessage(), e);
        }
    }
}
