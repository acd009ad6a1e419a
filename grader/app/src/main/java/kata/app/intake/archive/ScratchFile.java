package kata.app.intake.archive;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import kata.engine.io.KataException;

/** A scratch file. A full disk must stop the run, not give a student zero. */
final class ScratchFile implements AutoCloseable {
    private final Path file;
    private final OutputStream out;

    ScratchFile(Path file) {
        this.file = file;
        try {
            out = Files.newOutputStream(file, StandardOpenOption.CREATE_NEW);
        } catch (IOException e) {
            throw KataException.cannot("write", file, e);
        }
    }

    void write(byte[] bytes, int count) {
        try {
            out.write(bytes, 0, count);
        } catch (IOException e) {
            throw KataException.cannot("write", file, e);
        }
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
