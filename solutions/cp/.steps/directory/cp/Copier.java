package cp;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Copies a source to its target, the path that the copy is to have. */
class Copier {
    private int status;

    void copy(Path source, Path target) throws IOException {
        copyBytes(source, target);
    }

    void fail(String message) {
        System.err.println("cp: " + message);
        status = 1;
    }

    int status() {
        return status;
    }

    private static void copyBytes(Path source, Path target) throws IOException {
        // Opening the target empties it, so the source is opened first.
        try (InputStream in = Files.newInputStream(source);
                OutputStream out = Files.newOutputStream(target)) {
            byte[] buffer = new byte[65536];
            for (int count = in.read(buffer); count != -1; count = in.read(buffer)) {
                out.write(buffer, 0, count);
            }
        }
    }
}
