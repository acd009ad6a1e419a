package textool;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Where the text comes from. */
final class Input implements AutoCloseable {
    private final Reader reader;

    /** Reads standard input if the file is null. */
    Input(Path file) {
        try {
            InputStream stream = file == null ? System.in : Files.newInputStream(file);
            reader = new InputStreamReader(stream, UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String readAll() {
        StringWriter text = new StringWriter();
        try {
            reader.transferTo(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    @Override
    public void close() {
        try {
            reader.close();
        } catch (IOException ignored) {
            // Nothing can be lost by a file that was only read.
        }
    }
}
