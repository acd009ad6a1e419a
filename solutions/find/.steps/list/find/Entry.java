package find;

import java.nio.file.Path;

/** A file or directory. The path is for the disk. The user sees shown, as a Path would tidy a//b/ into a/b. */
record Entry(Path path, String shown) {
    Entry child(Path child) {
        String prefix = shown.endsWith("/") ? shown : shown + "/";
        return new Entry(child, prefix + child.getFileName());
    }
}
