package head;

import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.InputStream;

/** A file or standard input that is only ever read, and never asked for its size. */
final class Input extends FilterInputStream {
    private Input(FileInputStream file) {
        super(file);
    }

    /** The buffer allows a look at the first bytes, with mark and reset. */
    static InputStream buffered(FileInputStream file) {
        return new BufferedInputStream(new Input(file));
    }

    /** The buffer asks this between reads. FileInputStream would seek to find out, which files in /proc refuse. */
    @Override
    public int available() {
        return 0;
    }
}
