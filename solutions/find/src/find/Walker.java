package find;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** Visits a tree, each directory before its contents. It follows no link, and goes on after what it cannot open. */
final class Walker {
    interface Visitor {
        void visit(Entry entry) throws IOException;
    }

    private final long maxDepth;
    private final Visitor visitor;
    private final Output output;

    Walker(long maxDepth, Visitor visitor, Output output) {
        this.maxDepth = maxDepth;
        this.visitor = visitor;
        this.output = output;
    }

    void walk(String start) {
        try {
            descend(Entry.start(start));
        } catch (IOException | InvalidPathException e) {
            cannotOpen(start);
        }
    }

    private void descend(Entry entry) throws IOException {
        visitor.visit(entry);
        if (entry.attributes().isDirectory() && entry.depth() < maxDepth) {
            visitChildren(entry);
            // A long search shows its results as it goes, without paying for one write a line.
            output.flush();
        }
    }

    private void visitChildren(Entry directory) throws IOException {
        String prefix = directory.spelling().endsWith("/") ? directory.spelling() : directory.spelling() + "/";
        // The stream hands over one name at a time, so a directory of any size fits in memory.
        try (DirectoryStream<Path> children = Files.newDirectoryStream(directory.path())) {
            for (Path child : children) {
                String name = child.getFileName().toString();
                try {
                    descend(Entry.read(child, prefix + name, name, directory.depth() + 1));
                } catch (IOException e) {
                    cannotOpen(prefix + name);
                }
            }
        } catch (DirectoryIteratorException e) {
            throw e.getCause();
        }
    }

    private void cannotOpen(String spelling) {
        output.complain("find: cannot open: " + spelling);
    }
}
