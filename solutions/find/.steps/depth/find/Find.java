package find;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Searches directory trees. */
public class Find {
    public static void main(String[] args) throws IOException {
        search(Path.of(args[0]), args[1]);
    }

    private static void search(Path path, String name) throws IOException {
        if (Files.isDirectory(path)) {
            try (DirectoryStream<Path> children = Files.newDirectoryStream(path)) {
                for (Path child : children) {
                    search(child, name);
                }
            }
        } else if (path.getFileName().toString().equals(name)) {
            System.out.println("Path to your file: " + path);
        }
    }
}
