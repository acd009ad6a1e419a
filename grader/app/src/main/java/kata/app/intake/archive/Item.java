package kata.app.intake.archive;

import java.io.IOException;
import java.io.InputStream;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Something in a folder or a zip. Both look alike from here, so a class is the same whether zipped or unpacked. */
public sealed interface Item {
    String name();

    /** Whether it is of a kind that is opened. */
    default boolean isArchive() {
        return !unpackedName().equals(name());
    }

    default boolean isJar() {
        return isArchive() && name().toLowerCase(Locale.ROOT).endsWith(".jar");
    }

    /** The name without the ending of an archive. A browser numbers a second copy as "lab.tar (1).gz". */
    default String unpackedName() {
        return this instanceof Data
                ? name().replaceFirst(
                                "(?i)\\.(zip|jar|tgz|tbz2|tar(( ?\\(\\d+\\)|-[\\p{XDigit}-]+)?\\.(gz|bz2))?)\\z", "")
                : name();
    }

    /** The name without the ending of any file. */
    default String stem() {
        return this instanceof Data ? name().replaceFirst("(?i)\\.(java\\.txt|tar\\.\\w+|\\w+)$", "") : name();
    }

    /** What systems and tools leave behind, and nobody would miss. */
    default boolean isLitter() {
        return name().startsWith("._")
                || List.of("__MACOSX", ".DS_Store", ".git", "Thumbs.db", "desktop.ini")
                        .contains(name());
    }

    /** Whether it can be passed over unseen. Such folders are large, and never hold a learner's sources. */
    default boolean isHidden() {
        return isLitter() || name().startsWith(".") || name().equals("node_modules");
    }

    /**
     * A folder, listed only when it is needed.
     *
     * @param escape the path of an entry at any depth that leads out of its folder, or empty
     */
    record Directory(String name, Listing listing, String escape) implements Item {
        private static final Comparator<Item> ORDER =
                Comparator.comparing(Item::name).thenComparing(item -> item instanceof Directory);

        public List<Item> children() throws IOException {
            return listing.list().stream().sorted(ORDER).toList();
        }

        /** For a look around only: a folder that cannot be listed is reported when its owner's work is read. */
        public List<Item> glance() {
            try {
                return children();
            } catch (IOException e) {
                return List.of();
            }
        }

        public Optional<Item> child(String wanted) {
            return glance().stream().filter(item -> item.name().equals(wanted)).findFirst();
        }
    }

    /**
     * A regular file.
     *
     * @param packedSize how many bytes of an archive stand behind it; 0 for a file on disk
     */
    record Data(String name, long packedSize, Content content) implements Item {}

    /** A link, a pipe or a device, which is never opened. */
    record Unopenable(String name) implements Item {}

    /** An entry whose path is absolute or holds "..". Its name is that whole path. */
    record Escape(String name) implements Item {}

    interface Listing {
        List<Item> list() throws IOException;
    }

    interface Content {
        InputStream open() throws IOException;
    }
}
