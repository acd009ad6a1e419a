package textool;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Where the text comes from. */
final class Input implements AutoCloseable {
    private final String name;
    private final Reader reader;

    /** Reads standard input if the file is null. */
    Input(Path file) {
        name = file == null ? "standard input" : file.toString();
        try {
            InputStream stream = file == null ? System.in : Files.newInputStream(file);
            // Given a decoder, a reader reports invalid bytes. Given only a charset, it would replace them in silence.
            reader = new InputStreamReader(stream, UTF_8.newDecoder());
        } catch (IOException e) {
            throw cannotRead(e);
        }
    }

    String readAll() {
        StringWriter text = new StringWriter();
        try {
            reader.transferTo(text);
        } catch (CharacterCodingException e) {
            throw new Failure(name + " is not valid UTF-8", "Convert it.");
        } catch (IOException e) {
            throw cannotRead(e);
        }
        return text.toString();
    }

    private Failure cannotRead(IOException e) {
        return Failure.cannot("read " + name, e, "Check the name after --input.");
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
