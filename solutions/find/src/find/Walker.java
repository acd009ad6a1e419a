package find;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Hands each entry of a tree to a visitor, a directory before its contents. */
class Walker {
    private final Consumer<Entry> visitor;
    private final long maxDepth;

    Walker(long maxDepth, Consumer<Entry> visitor) {
        this.maxDepth = maxDepth;
        this.visitor = visitor;
    }

    void walk(String start) {
        try {
            // A final slash demands a directory. Path would drop it, but keeps "/.", which means the same.
            Path path = Path.of(start.endsWith("/") ? start + "." : start);
            // Java would take an empty start for the working directory.
            if (start.isEmpty() || !Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
                throw new NoSuchFileException(start);
            }
            visit(new Entry(path, start, 0));
        } catch (NoSuchFileException | InvalidPathException e) {
            Output.complain("find: cannot open: " + start);
        }
    }

    private void visit(Entry entry) {
        try {
            visitor.accept(entry);
            if (entry.depth() < maxDepth && Files.isDirectory(entry.path(), LinkOption.NOFOLLOW_LINKS)) {
                try (Stream<Path> children = Files.list(entry.path())) {
                    for (Path child : children.toList()) {
                        visit(entry.child(child));
                    }
                }
            }
        } catch (IOException | UncheckedIOException e) {
            Output.complain("find: cannot open: " + entry.shown());
        }
    }
}
