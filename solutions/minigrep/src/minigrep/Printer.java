package minigrep;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import minigrep.Config.Flag;

/** Writes the selected lines, with their labels, their numbers and the lines around them. */
final class Printer {
    private final Config config;
    // It goes through System.out, where a unit test can capture it.
    private final OutputStream out = new BufferedOutputStream(System.out, 64 * 1024);
    private final Deque<Line> heldBack = new ArrayDeque<>();
    private Optional<String> label = Optional.empty();
    private long owedAfter;
    private boolean printedAny;
    private boolean gap;

    Printer(Config config) {
        this.config = config;
    }

    /** Starts a new input. Context never reaches from one into the next. */
    void begin(Optional<String> newLabel) {
        label = newLabel;
        heldBack.clear();
        owedAfter = 0;
        gap = true;
    }

    void selected(Line line) throws IOException {
        if (config.has(Flag.CONTEXT) && gap && printedAny) {
            write("--\n");
        }
        while (!heldBack.isEmpty()) {
            print(heldBack.remove(), "-");
        }
        print(line, ":");
        owedAfter = config.after();
        printedAny = true;
        gap = false;
    }

    void unselected(Line line) throws IOException {
        if (owedAfter > 0) {
            owedAfter--;
            print(line, "-");
            return;
        }
        heldBack.add(line);
        if (heldBack.size() > config.before()) {
            heldBack.remove();
            gap = true;
        }
    }

    void count(long lines) throws IOException {
        write(label.map(name -> name + ":").orElse("") + lines + "\n");
    }

    void flush() throws IOException {
        out.flush();
        if (System.out.checkError()) {
            throw new WriteException(reasonForFailure());
        }
    }

    private void print(Line line, String mark) throws IOException {
        if (label.isPresent()) {
            write(label.get() + mark);
        }
        if (config.has(Flag.NUMBER)) {
            write(line.number() + mark);
        }
        out.write(line.raw().getBytes(ISO_8859_1));
    }

    private void write(String text) throws IOException {
        out.write(text.getBytes(UTF_8));
    }

    /** System.out admits that a write failed, but not why. One more write to the bare stream brings the reason. */
    private static String reasonForFailure() {
        try (OutputStream bare = new FileOutputStream(FileDescriptor.out)) {
            bare.write('\n');
            return "some output was lost";
        } catch (IOException e) {
            return e.getMessage();
        }
    }
}
