package textool;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Hands out the text in chunks of whole lines, so that no word, match or character is ever cut in two. */
final class Input {
    private static final String ADVICE = "Check the name after --input, or default_input in the configuration.";

    private final String name;
    private final Config config;
    private final CountingStream bytes;
    private final Reader reader;
    private final char[] buffer = new char[1 << 16];
    private String unfinishedLine = "";

    private Input(String name, InputStream stream, Config config) {
        this.name = name;
        this.config = config;
        this.bytes = new CountingStream(stream);
        // Given a decoder, a reader reports invalid bytes. Given only a charset, it would replace them in silence.
        this.reader = new InputStreamReader(bytes, config.encoding().newDecoder());
    }

    static Input standard(Config config) {
        return new Input("standard input", System.in, config);
    }

    static Input of(Path file, Config config) throws Failure {
        checkSize(file.toString(), file.toFile().length(), config);
        try {
            return new Input(file.toString(), Files.newInputStream(file), config);
        } catch (IOException e) {
            throw Failure.cannot("read " + file, e, ADVICE);
        }
    }

    /** Empty at the end. Only the last chunk may lack its line ending. */
    Optional<String> nextChunk() throws Failure {
        StringBuilder chunk = new StringBuilder(unfinishedLine);
        unfinishedLine = "";
        for (int count = read(); count != -1; count = read()) {
            String block = new String(buffer, 0, count);
            int end = block.lastIndexOf('\n') + 1;
            if (end > 0) {
                unfinishedLine = block.substring(end);
                return Optional.of(chunk.append(block.substring(0, end)).toString());
            }
            chunk.append(block);
        }
        return chunk.isEmpty() ? Optional.empty() : Optional.of(chunk.toString());
    }

    private int read() throws Failure {
        try {
            int count = reader.read(buffer);
            // A pipe has no size to ask for beforehand.
            checkSize(name, bytes.count(), config);
            return count;
        } catch (CharacterCodingException e) {
            throw new Failure(
                    name + " is not valid " + config.encoding(), "Convert it, or set encoding in the configuration.");
        } catch (IOException e) {
            throw Failure.cannot("read " + name, e, ADVICE);
        }
    }

    private static void checkSize(String name, long size, Config config) throws Failure {
        if (size > config.maxFileSize()) {
            throw new Failure(
                    name + " is larger than " + config.maxFileSize() + " bytes",
                    "Raise max_file_size in the configuration.");
        }
    }

    void close() {
        try {
            reader.close();
        } catch (IOException ignored) {
            // Nothing can be lost by a file that was only read.
        }
    }
}
