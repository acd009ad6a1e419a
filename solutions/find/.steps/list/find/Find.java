package find;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Searches directory trees. */
public class Find {
    public static void main(String[] args) throws IOException {
        if (args.length == 2 && !args[0].startsWith("-") && !args[1].startsWith("-")) {
            locate(args[0], args[1]);
        } else {
            list(args);
        }
        System.exit(Output.status());
    }

    /** The standard form. */
    private static void list(String[] args) {
        String start = args.length == 0 ? "." : args[0];
        Walker walker = new Walker(entry -> Output.print(entry.shown() + "\n"));
        walker.walk(start);
    }

    /** The xv6 form. */
    private static void locate(String start, String name) throws IOException {
        int count = 0;
        if (Files.exists(Path.of(start))) {
            count = search(Path.of(start), name);
        } else {
            Output.complain("find: cannot open: " + start);
        }
        if (count == 0) {
            Output.complain("File not found.");
        }
    }

    private static int search(Path path, String name) throws IOException {
        int count = 0;
        if (Files.isDirectory(path)) {
            try (DirectoryStream<Path> children = Files.newDirectoryStream(path)) {
                for (Path child : children) {
                    count += search(child, name);
                }
            }
        } else if (path.getFileName().toString().equals(name)) {
            Output.print("Path to your file: " + path + "\n");
            count++;
        }
        return count;
    }
}
