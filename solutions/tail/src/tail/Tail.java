package tail;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Prints the end of each file that is named in its arguments, or of its standard input. */
public final class Tail {
    private final Options options;
    private final Output out;
    private final Printer printer;
    private final List<Follower> followers = new ArrayList<>();

    private Tail(Options options, Output out) {
        this.options = options;
        this.out = out;
        this.printer = new Printer(options.selection(), out);
    }

    public static void main(String[] args) throws InterruptedException {
        System.exit(run(args));
    }

    private static int run(String[] args) throws InterruptedException {
        try {
            Options options = new Parser(args).parse();
            Output out = new Output(options.headers());
            if (options.answer().isPresent()) {
                out.print(options.answer().get());
                return 0;
            }
            return new Tail(options, out).printAll();
        } catch (Parser.WrongCall e) {
            System.err.println("tail: " + e.getMessage() + "\nTry 'tail --help'.");
            return 2;
        } catch (IOException | UncheckedIOException e) {
            // A closed pipe only means that the reader has seen enough.
            if (String.valueOf(e.getMessage()).contains("pipe")) {
                return 0;
            }
            System.err.println("tail: " + e.getMessage());
            return 1;
        }
    }

    private int printAll() throws IOException, InterruptedException {
        // Like GNU's tail, open nothing when nothing can come of it.
        if (options.selection().isEmpty() && !options.follow()) {
            return 0;
        }
        int status = 0;
        for (String name : options.files()) {
            try {
                print(name);
            } catch (IOException e) {
                System.err.println("tail: cannot read " + name + ": " + reason(e));
                status = 1;
            }
        }
        while (!followers.isEmpty()) {
            Follower.waitAndPrint(followers, out);
        }
        return status;
    }

    private void print(String name) throws IOException {
        if (name.equals("-")) {
            out.header("standard input");
            printer.printStream(System.in);
            return;
        }
        Path path = Path.of(name);
        try (FileChannel file = FileChannel.open(path)) {
            long size = file.size();
            out.header(name);
            printer.printFile(file);
            // Only a regular file can grow after its end was reached.
            if (options.follow() && Files.isRegularFile(path)) {
                followers.add(new Follower(name, size, file.position()));
            }
        }
    }

    /** The message of these two exceptions is only the file's name. */
    private static String reason(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "No such file or directory";
        }
        return e instanceof AccessDeniedException ? "Permission denied" : e.getMessage();
    }
}
