package tail;

import java.io.FileInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Prints the end of each file that is named in its arguments, or of its standard input. */
public final class Tail {
    private final Options options;
    private final List<Follower> followers = new ArrayList<>();
    private String lastHeader = "";

    private Tail(Options options) {
        this.options = options;
    }

    public static void main(String[] args) {
        try {
            System.exit(new Tail(new Options(args)).printAll());
        } catch (IllegalArgumentException e) {
            System.err.println("tail: " + e.getMessage() + "\nTry 'tail --help'.");
            System.exit(2);
        }
    }

    /** Returns the exit status. */
    private int printAll() {
        if (!options.answer.isEmpty()) {
            Output.print(options.answer);
            return 0;
        }
        // Like GNU's tail, open nothing when nothing can come of it.
        if (options.count == 0 && !options.fromStart && !options.follow) {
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
        try {
            follow();
        } catch (IOException | InterruptedException e) {
            System.err.println("tail: cannot follow: " + e.getMessage());
            status = 1;
        }
        return status;
    }

    private void follow() throws IOException, InterruptedException {
        while (!followers.isEmpty()) {
            Thread.sleep(50);
            for (Follower follower : followers) {
                if (follower.hasNews()) {
                    if (!follower.name.equals(lastHeader)) {
                        printHeader(follower.name);
                    }
                    follower.printNews();
                }
            }
        }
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
            // Only a regular file can grow after its end was reached.
            if (options.follow && Files.isRegularFile(Path.of(name))) {
                followers.add(new Follower(name, in.getChannel().position()));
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
