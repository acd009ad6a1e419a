package find;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;

/**
 * One file, directory or link that the walk has reached.
 *
 * @param spelling the path as it is printed; a {@code Path} would tidy {@code a//b/} into {@code a/b}
 * @param depth how many levels it lies below the start
 */
record Entry(Path path, String spelling, String name, int depth, BasicFileAttributes attributes) {
    static Entry start(String spelling) throws IOException {
        // Java takes the empty path for the current directory, where the system finds nothing.
        if (spelling.isEmpty()) {
            throw new NoSuchFileException(spelling);
        }
        // A last slash demands a directory. Path would drop it, but keeps "/.", which means the same.
        Path path = Path.of(spelling.endsWith("/") ? spelling + "." : spelling);
        String name = Objects.toString(Path.of(spelling).getFileName(), "/");
        return read(path, spelling, name, 0);
    }

    static Entry read(Path path, String spelling, String name, int depth) throws IOException {
        return new Entry(
                path, spelling, name, depth, Files.readAttributes(path, BasicFileAttributes.class, NOFOLLOW_LINKS));
    }

    boolean isEmpty() throws IOException {
        if (attributes.isDirectory()) {
            try (DirectoryStream<Path> children = Files.newDirectoryStream(path)) {
                return !children.iterator().hasNext();
            }
        }
        return attributes.isRegularFile() && attributes.size() == 0;
    }
}
