package tail;

import java.io.FileInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Prints the end of each file that is named in its arguments, or of its standard input. */
public final class Tail {
    private final Options options;
    private String lastHeader = "";

    private Tail(Options options) {
        this.options = options;
    }

    public static void main(String[] args) {
        System.exit(new Tail(new Options(args)).printAll());
    }

    /** Returns the exit status. */
    private int printAll() {
        // Like GNU's tail, open nothing when nothing can come of it.
        if (options.count == 0 && !options.fromStart) {
            return 0;
        }
        int status = 0;
        for (String name : options.files) {
            try {
                print(name);
            } catch (IOException e) {
                System.err.println("tail: cannot read " + name + ": " + reason(name, e));
                status = 1;
            }
        }
        return status;
    }

    private void print(String name) throws IOException {
        if (name.equals("-")) {
            printHeader("standard input");
            StreamTail.print(System.in, options);
            return;
        }
        try (FileInputStream in = new FileInputStream(name)) {
            printHeader(name);
            if (FileSearch.helps(in, options)) {
                in.getChannel().position(FileSearch.start(in, options));
                Output.copy(in);
            } else {
                StreamTail.print(in, options);
            }
        }
    }

    private void printHeader(String name) {
        if (options.files.size() > 1 && !options.quiet) {
            String gap = lastHeader.isEmpty() ? "" : "\n";
            Output.print(gap + "==> " + name + " <==\n");
        }
        lastHeader = name;
    }

    /** The two common failures get the same words on every system. */
    private static String reason(String name, IOException e) {
        if (Files.notExists(Path.of(name))) {
            return "No such file or directory";
        }
        return Files.isDirectory(Path.of(name)) ? "Is a directory" : e.getMessage();
    }
}
