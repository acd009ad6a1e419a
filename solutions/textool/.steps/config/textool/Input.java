package textool;

import java.io.FilterInputStream;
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
    private final Config config;
    private final Reader reader;

    /** Reads standard input if the file is null. */
    Input(Path file, Config config) {
        this.config = config;
        name = file == null ? "standard input" : file.toString();
        checkSize(file == null ? 0 : file.toFile().length());
        try {
            InputStream stream = file == null ? System.in : Files.newInputStream(file);
            // Given a decoder, a reader reports invalid bytes. Given only a charset, it would replace them in silence.
            reader = new InputStreamReader(limited(stream), config.encoding().newDecoder());
        } catch (IOException e) {
            throw cannotRead(e);
        }
    }

    String readAll() {
        StringWriter text = new StringWriter();
        try {
            reader.transferTo(text);
        } catch (CharacterCodingException e) {
            throw new Failure(
                    name + " is not valid " + config.encoding(), "Convert it, or set encoding in the configuration.");
        } catch (IOException e) {
            throw cannotRead(e);
        }
        return text.toString();
    }

    private Failure cannotRead(IOException e) {
        return Failure.cannot(
                "read " + name, e, "Check the name after --input, or default_input in the configuration.");
    }

    private void checkSize(long size) {
        if (size > config.maxFileSize()) {
            String cause = name + " is larger than " + config.maxFileSize() + " bytes";
            throw new Failure(cause, "Raise max_file_size in the configuration.");
        }
    }

    /** A pipe has no size to ask for, so its bytes are counted as they come. A reader asks only for blocks. */
    private InputStream limited(InputStream stream) {
        return new FilterInputStream(stream) {
            private long total;

            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                int count = in.read(bytes, offset, length);
                total += Math.max(count, 0);
                checkSize(total);
                return count;
            }
        };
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
