package kata.harness.data;

import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** An immutable folder tree. Paths are relative and use {@code /}; the folders above an entry are implied. */
public final class Tree {
    public static final Tree EMPTY = new Tree(new TreeMap<>());

    private final NavigableMap<String, Entry> entries;

    private Tree(NavigableMap<String, Entry> entries) {
        this.entries = entries;
    }

    /** A later entry replaces an earlier one that is in its way. */
    public static Tree of(Map<String, Entry> entries) {
        return EMPTY.withAll(entries);
    }

    /** Every path, each folder before its contents. */
    public Map<String, Entry> entries() {
        return Collections.unmodifiableMap(entries);
    }

    public Tree with(String path, Entry entry) {
        return withAll(Map.of(path, entry));
    }

    public Tree withFile(String path, Text content) {
        return with(path, new Entry.File(content));
    }

    public Tree withFolder(String path) {
        return with(path, new Entry.Folder());
    }

    public Tree withLink(String path, String target) {
        return with(path, new Entry.Link(target));
    }

    /** This tree with another laid over it. */
    public Tree plus(Tree other) {
        return withAll(other.entries);
    }

    /** This tree as the contents of a folder. */
    public Tree under(String folder) {
        Map<String, Entry> moved = new TreeMap<>(Map.of(folder, new Entry.Folder()));
        entries.forEach((path, entry) -> moved.put(
                folder + "/" + path,
                entry instanceof Entry.HardLink link ? new Entry.HardLink(folder + "/" + link.path()) : entry));
        return of(moved);
    }

    /** This tree without a path and all below it. */
    public Tree without(String path) {
        TreeMap<String, Entry> rest = new TreeMap<>(entries);
        rest.remove(path);
        below(rest, path).clear();
        return new Tree(rest);
    }

    private Tree withAll(Map<String, Entry> additions) {
        TreeMap<String, Entry> all = new TreeMap<>(entries);
        additions.forEach((path, entry) -> {
            for (String name : path.split("/", -1)) {
                if (name.isEmpty() || name.equals(".") || name.equals("..") || name.indexOf('\0') >= 0) {
                    throw new IllegalArgumentException("'" + path + "' is not a plain relative path");
                }
            }
            for (int slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
                all.put(path.substring(0, slash), new Entry.Folder());
            }
            if (!(entry instanceof Entry.Folder)) {
                below(all, path).clear();
            }
            all.put(path, entry);
        });
        return new Tree(all);
    }

    private static Map<String, Entry> below(NavigableMap<String, Entry> all, String folder) {
        return all.subMap(folder + '/', folder + (char) ('/' + 1));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Tree tree && entries.equals(tree.entries);
    }

    @Override
    public int hashCode() {
        return entries.hashCode();
    }

    @Override
    public String toString() {
        return entries.keySet().toString();
    }
}
