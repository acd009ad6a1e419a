package textool;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Where the result goes. A file changes only at {@link #commit}, so a run that fails leaves it alone. */
final class Output implements AutoCloseable {
    private final String name;
    private final OutputStream stream;
    private Draft draft; // Null if the result goes straight to its place.

    /** Writes to standard output if the file is null. */
    Output(Path file) {
        name = file == null ? "standard output" : file.toString();
        try {
            if (file == null) {
                // System.out would hide a failed write, such as to a full disk. This stream throws.
                stream = new FileOutputStream(FileDescriptor.out);
            } else if (Files.exists(file) && !Files.isRegularFile(file)) {
                // A device or a named pipe is written to, never replaced. A folder fails here.
                stream = Files.newOutputStream(file);
            } else {
                draft = new Draft(file);
                stream = draft.open();
            }
        } catch (IOException e) {
            throw cannotWrite(e);
        }
    }

    void write(String text) {
        try {
            stream.write(text.getBytes(UTF_8));
        } catch (IOException e) {
            throw cannotWrite(e);
        }
    }

    String name() {
        return name;
    }

    boolean replacesFile() {
        return draft != null && draft.replacesFile();
    }

    void commit() {
        if (draft != null) {
            try {
                stream.close();
                draft.publish();
            } catch (IOException e) {
                throw cannotWrite(e);
            }
        }
    }

    private Failure cannotWrite(IOException e) {
        return Failure.cannot("write " + name, e, "Choose an --output that you may write, in a folder that exists.");
    }

    @Override
    public void close() {
        if (draft != null) {
            try {
                stream.close();
                draft.discard();
            } catch (IOException ignored) {
                // The failure that brought us here is the one to report.
            }
        }
    }
}
