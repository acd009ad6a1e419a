package kata.app.intake;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kata.app.intake.archive.DiskItems;
import kata.app.intake.archive.Item;
import kata.engine.io.SavedText;

/**
 * The repository of a submodule or a worktree, to which its .git file points. A student can write anything into that
 * file, so the repository must point back.
 */
final class LinkedRepository {
    private static final Pattern WORKTREE = Pattern.compile("(?m)^\\s*worktree\\s*=\\s*\"?(.*?)\"?\\s*$");
    private static final int LARGEST_FILE = 1 << 16;

    private LinkedRepository() {}

    /** As an ordinary .git folder would be. */
    static Item.Directory behind(Path dotGit) throws IOException {
        Path checkout = requireNonNull(dotGit.toRealPath().getParent());
        Path own = checkout.resolve(text(dotGit).replaceFirst("^gitdir: *", "")).toRealPath();
        if (!Files.exists(own.resolve("commondir"))) {
            Matcher back = WORKTREE.matcher(text(own.resolve("config")));
            require(back.find() && own.resolve(back.group(1)).toRealPath().equals(checkout));
            return folder(own);
        }
        Path shared = own.resolve(text(own.resolve("commondir"))).toRealPath();
        require(shared.resolve("worktrees").equals(own.getParent())
                && own.resolve(text(own.resolve("gitdir"))).toRealPath().equals(dotGit.toRealPath())
                && !Files.exists(shared.resolve("reftable")));
        List<Item> items = Stream.concat(
                        folder(shared).children().stream()
                                .filter(item -> !item.name().equals("HEAD")),
                        folder(own).child("HEAD").stream())
                .toList();
        return new Item.Directory(".git", () -> items, "");
    }

    private static Item.Directory folder(Path path) throws IOException {
        if (DiskItems.item(path, ".git") instanceof Item.Directory folder) {
            return folder;
        }
        throw new IOException("not a repository");
    }

    private static String text(Path file) throws IOException {
        require(Files.isRegularFile(file, NOFOLLOW_LINKS) && Files.size(file) <= LARGEST_FILE);
        return SavedText.decode(Files.readAllBytes(file)).strip();
    }

    private static void require(boolean holds) throws IOException {
        if (!holds) {
            throw new IOException("not this checkout's repository");
        }
    }
}
