package head;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.Optional;

/** Carries out a request, file by file. */
final class Printer {
    private final Request request;
    private final InputStream stdin = Input.buffered(new FileInputStream(FileDescriptor.in));

    /** Empty until a file has been opened, because the first one may decide the format. */
    private Optional<Output> output = Optional.empty();

    Printer(Request request) {
        this.request = request;
    }

    /** Returns whether every file could be read. One that cannot does not stop the rest. */
    boolean printAll() {
        boolean allRead = true;
        for (String name : request.files()) {
            try {
                printFile(name);
            } catch (IOException e) {
                System.err.println(complaint(name, e));
                allRead = false;
            }
        }
        return allRead;
    }

    private void printFile(String name) throws IOException {
        if (name.equals("-")) {
            // It stays open, as it may be named again.
            print("standard input", stdin);
        } else {
            try (InputStream in = Input.buffered(new FileInputStream(name))) {
                print(name, in);
            }
        }
    }

    private void print(String title, InputStream in) throws IOException {
        if (request.amount().count() == 0 && !request.needsHeaders()) {
            // Even a look at the first byte could mean a long wait, for nothing.
            return;
        }
        Formats chosen = request.formats();
        Optional<Format> marked = Format.readMark(in);
        Format format = marked.or(chosen::input).orElse(Format.UTF_8);
        String gap = output.isPresent() ? "\n" : "";
        Output out = output.orElseGet(() -> new Output(chosen.output().orElse(format)));
        output = Optional.of(out);

        if (request.needsHeaders()) {
            out.print(gap + "==> " + title + " <==\n");
        }
        if (chosen.isEmpty() && marked.isEmpty() && out.format() == Format.UTF_8) {
            request.amount().copyBytes(in, out);
        } else {
            request.amount().copyCharacters(new InputStreamReader(in, format.charset()), out);
        }
    }

    private static String complaint(String name, IOException e) {
        String action = e instanceof FileNotFoundException ? "open" : "read";
        // FileInputStream words a failure to open as "NAME (REASON)".
        String reason = String.valueOf(e.getMessage()).replaceFirst("(?s).* \\((.*)\\)$", "$1");
        return "head: cannot " + action + " " + name + ": " + reason;
    }
}
