package textool;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;

/** Says what the program is doing, on standard error and perhaps in a file. Without a threshold it says nothing. */
record Log(Optional<Level> threshold, Optional<Path> file) {
    enum Level {
        DEBUG,
        INFO,
        WARN,
        ERROR
    }

    static Log open(Optional<Level> threshold, Optional<Path> file) throws Failure {
        Log log = new Log(threshold, file);
        // A file that cannot be written is found now, not when the first line is due.
        log.append("");
        return log;
    }

    void write(Level level, String message) throws Failure {
        if (threshold.isPresent() && level.compareTo(threshold.get()) >= 0) {
            String time = LocalDateTime.now(ZoneId.systemDefault())
                    .format(DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss", Locale.ROOT));
            // One event is one line, even if a file's name holds a line ending.
            String line = "[" + time + "] " + level + ": " + message.replace("\n", "\\n") + "\n";
            System.err.print(line);
            append(line);
        }
    }

    /** A run logs only a few lines, so the file is opened for each, and none is lost in a crash. */
    private void append(String text) throws Failure {
        if (file.isPresent()) {
            try (OutputStream out = new FileOutputStream(file.get().toFile(), true)) {
                out.write(text.getBytes(UTF_8));
            } catch (IOException e) {
                throw Failure.cannot("write the log", file.get(), e, "Choose another --log-file.");
            }
        }
    }
}
