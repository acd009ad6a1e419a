package textool;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** Says what the program is doing, on standard error and perhaps in a file. */
final class Log {
    enum Level {
        DEBUG,
        INFO,
        WARN,
        ERROR
    }

    private final Level threshold; // Null if nobody asked for a log.
    private final Path file; // Null without --log-file.

    Log(Level threshold, Path file) {
        this.threshold = threshold;
        this.file = file;
        // A file that cannot be written is found now, not when the first line is due.
        append("");
    }

    void write(Level level, String message) {
        if (threshold != null && level.compareTo(threshold) >= 0) {
            DateTimeFormatter format = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss", Locale.ROOT);
            String time = LocalDateTime.now(ZoneId.systemDefault()).format(format);
            // One event is one line, even if a file's name holds a line ending.
            String line = "[" + time + "] " + level + ": " + message.replace("\n", "\\n") + "\n";
            System.err.print(line);
            append(line);
        }
    }

    /** A run logs only a few lines, so the file is opened for each, and none is lost in a crash. */
    private void append(String text) {
        if (file != null) {
            try {
                Files.writeString(file, text, CREATE, APPEND);
            } catch (IOException e) {
                throw Failure.cannot("write the log " + file, e, "Choose another --log-file.");
            }
        }
    }
}
