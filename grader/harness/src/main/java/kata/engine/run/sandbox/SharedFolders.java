package kata.engine.run.sandbox;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import kata.engine.io.Folders;

/** The folders that every user may write to, such as /tmp, in which one run could leave something for the next. */
final class SharedFolders {
    private static final int DEEPEST = 4;
    private static final int OTHERS_ENTER = 01;
    private static final int OTHERS_WRITE = 02;

    /** The system's own, which hold no such folder and are slow to walk. */
    private static final Set<String> SKIPPED = Set.of("/proc", "/sys", "/usr");

    private final List<Path> folders = new ArrayList<>();

    private final int user;

    /** An account that this machine does not list may have the same id. */
    private final Set<Path> thereBefore;

    SharedFolders(int user) {
        this.user = user;
        collect(Path.of("/"), 0);
        thereBefore = Set.copyOf(filesOfUser());
    }

    private void collect(Path folder, int depth) {
        int mode = attribute(folder, "unix:mode");
        if (!Files.isDirectory(folder, NOFOLLOW_LINKS)
                || (mode & OTHERS_ENTER) == 0
                || SKIPPED.contains(folder.toString())) {
            return;
        }
        if ((mode & OTHERS_WRITE) != 0) {
            folders.add(folder);
        }
        if (depth < DEEPEST) {
            childrenOf(folder).forEach(child -> collect(child, depth + 1));
        }
    }

    void removeNewFiles() throws IOException {
        for (Path file : filesOfUser()) {
            if (!thereBefore.contains(file)) {
                Folders.delete(file);
            }
        }
    }

    private List<Path> filesOfUser() {
        return folders.stream()
                .flatMap(folder -> childrenOf(folder).stream())
                .filter(child -> attribute(child, "unix:uid") == user)
                .toList();
    }

    private static List<Path> childrenOf(Path folder) {
        try {
            return Folders.children(folder);
        } catch (IOException gone) {
            return List.of();
        }
    }

    private static int attribute(Path path, String name) {
        try {
            return (Integer) Files.getAttribute(path, name, NOFOLLOW_LINKS);
        } catch (IOException gone) {
            return 0;
        }
    }
}
