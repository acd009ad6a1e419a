package find;

import java.io.File;
import java.nio.file.Path;

/** A file or directory. The path is for the disk. The user sees shown, as a Path would tidy a//b/ into a/b. */
record Entry(Path path, String shown, int depth) {
    Entry child(Path child) {
        String prefix = shown.endsWith("/") ? shown : shown + "/";
        return new Entry(child, prefix + child.getFileName(), depth + 1);
    }

    String name() {
        return new File(shown).getName();
    }
}
