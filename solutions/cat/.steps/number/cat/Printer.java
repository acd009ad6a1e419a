package cat;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** Copies inputs to standard output, and numbers their lines. */
final class Printer {
    private final OutputStream out = new BufferedOutputStream(System.out);
    private final boolean numbered;

    Printer(boolean numbered) {
        this.numbered = numbered;
    }

    void print(InputStream in) throws IOException {
        long number = 0;
        boolean atLineStart = true;
        byte[] block = new byte[65536];
        for (int length = in.read(block); length != -1; length = in.read(block)) {
            for (int i = 0; i < length; i++) {
                if (atLineStart && numbered) {
                    number++;
                    out.write(String.format(Locale.ROOT, "%6d\t", number).getBytes(StandardCharsets.UTF_8));
                }
                out.write(block[i]);
                atLineStart = block[i] == '\n';
            }
            out.flush();
        }
    }
}
