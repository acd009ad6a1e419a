package find;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;

/**
 * Standard output and standard error. A failed write is thrown unchecked, so that it passes the walker, which goes on
 * after an {@code IOException}, and ends the program.
 */
final class Output {
    // System.out would hide a failed write, such as to a full disk. This stream throws.
    private final OutputStream out = new BufferedOutputStream(new FileOutputStream(FileDescriptor.out));
    private boolean complained;

    void print(String text, char ending) {
        try {
            out.write(text.getBytes(UTF_8));
            out.write(ending);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void flush() {
        try {
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void complain(String message) {
        System.err.println(message);
        complained = true;
    }

    boolean hasComplained() {
        return complained;
    }
}
