package find;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Searches directory trees. */
public class Find {
    public static void main(String[] args) throws IOException {
        try (DirectoryStream<Path> children = Files.newDirectoryStream(Path.of(args[0]))) {
            for (Path child : children) {
                if (child.getFileName().toString().equals(args[1])) {
                    System.out.println("Path to your file: " + child);
                }
            }
        }
    }
}
