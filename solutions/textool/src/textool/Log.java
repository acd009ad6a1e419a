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
import java.util.Optional;

/** Says what the program is doing, on standard error and perhaps in a file. Without a threshold it says nothing. */
final class Log {
    enum Level {
        DEBUG,
        INFO,
        WARN,
        ERROR
    }

    private final Optional<Level> threshold;
    private final Optional<Path> file;

    private Log(Optional<Level> threshold, Optional<Path> file) {
        this.threshold = threshold;
        this.file = file;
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
            try {
                Files.writeString(file.get(), text, CREATE, APPEND);
            } catch (IOException e) {
                throw Failure.cannot("write the log " + file.get(), e, "Choose another --log-file.");
            }
        }
    }
}
