package textool;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Where the result goes. A file changes only once all of it is written, so a run that fails leaves it alone. */
final class Output {
    interface Content {
        void writeTo(Output output) throws Failure;
    }

    private static final String ADVICE = "Choose an --output that you may write, in a folder that exists and has room.";

    private final String name;
    private final OutputStream stream;
    private final Optional<Draft> draft;

    private Output(String name, OutputStream stream, Optional<Draft> draft) {
        this.name = name;
        this.stream = stream;
        this.draft = draft;
    }

    static Output standard() {
        // System.out would hide a failed write, such as to a full disk. This stream throws.
        return new Output("standard output", new FileOutputStream(FileDescriptor.out), Optional.empty());
    }

    static Output to(Path file, Log log) throws Failure {
        try {
            if (Files.isRegularFile(file)) {
                log.write(Log.Level.WARN, "replacing " + file);
            } else if (Files.exists(file)) {
                // A device or a named pipe is written to, never replaced. A folder fails here.
                return new Output(file.toString(), Files.newOutputStream(file), Optional.empty());
            }
            Draft draft = Draft.of(file);
            return new Output(file.toString(), draft.open(), Optional.of(draft));
        } catch (IOException e) {
            throw Failure.cannot("write " + file, e, ADVICE);
        }
    }

    /** All or nothing. No caller can forget to commit, or to clean up. */
    void fill(Content content) throws Failure {
        try {
            content.writeTo(this);
            commit();
        } finally {
            cleanUp();
        }
    }

    void write(String text) throws Failure {
        try {
            stream.write(text.getBytes(UTF_8));
        } catch (IOException e) {
            throw String.valueOf(e.getMessage()).contains("pipe")
                    ? new Failure.ClosedPipe()
                    : Failure.cannot("write " + name, e, ADVICE);
        }
    }

    private void commit() throws Failure {
        if (draft.isPresent()) {
            try {
                stream.close();
                draft.get().publish();
            } catch (IOException e) {
                throw Failure.cannot("write " + name, e, ADVICE);
            }
        }
    }

    private void cleanUp() {
        if (draft.isPresent()) {
            try {
                stream.close();
                draft.get().discard();
            } catch (IOException ignored) {
                // The failure that brought us here is the one to report.
            }
        }
    }
}
