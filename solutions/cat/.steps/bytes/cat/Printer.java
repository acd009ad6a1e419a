package cat;

import java.io.IOException;
import java.io.InputStream;

/** Copies inputs to standard output. */
final class Printer {
    void print(InputStream in) throws IOException {
        byte[] block = new byte[65536];
        for (int length = in.read(block); length != -1; length = in.read(block)) {
            System.out.write(block, 0, length);
        }
        System.out.flush();
    }
}
