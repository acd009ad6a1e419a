package kata.app.intake.archive;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Shows a flat list of paths as folders. Each is made when it is listed, so a very deep path costs nothing. */
final class PathTree {
    private static final Pattern ABSOLUTE = Pattern.compile("([A-Za-z]:)?/");

    /** @param path a folder's ends in a slash; an escape's ends where it leaves, in a step ".." */
    private record ListedPath(String path, Function<String, Item> leaf, String escape) {}

    private final List<ListedPath> entries = new ArrayList<>();

    /** @param leaf makes the item from the last step of the path, unless that ends in a slash */
    void add(String path, Function<String, Item> leaf) {
        List<String> steps = new ArrayList<>();
        boolean escapes = !path.equals("/") && ABSOLUTE.matcher(path).lookingAt();
        for (String step : path.split("/")) {
            escapes |= step.equals("..");
            if (!escapes && !step.isEmpty() && !step.equals(".")) {
                steps.add(step);
            }
        }
        if (escapes) {
            // It stays in the folder that it starts in, which tells whose entry it is.
            steps.add("..");
            entries.add(new ListedPath(String.join("/", steps), name -> new Item.Escape(path), path));
        } else if (!steps.isEmpty()) {
            entries.add(new ListedPath(String.join("/", steps) + (path.endsWith("/") ? "/" : ""), leaf, ""));
        }
    }

    Item.Directory root(String name) {
        return folder(name, entries, 0);
    }

    private static Item.Directory folder(String name, List<ListedPath> inside, int start) {
        String escape = inside.stream()
                .map(ListedPath::escape)
                .filter(path -> !path.isEmpty())
                .findFirst()
                .orElse("");
        return new Item.Directory(name, () -> children(inside, start), escape);
    }

    private static List<Item> children(List<ListedPath> inside, int start) {
        List<Item> children = new ArrayList<>();
        Map<String, List<ListedPath>> folders = new HashMap<>();
        for (ListedPath entry : inside) {
            int slash = entry.path().indexOf('/', start);
            if (slash >= 0) {
                folders.computeIfAbsent(entry.path().substring(start, slash), name -> new ArrayList<>())
                        .add(entry);
            } else if (start < entry.path().length()) {
                children.add(entry.leaf().apply(entry.path().substring(start)));
            }
        }
        folders.forEach((name, below) -> children.add(folder(name, below, start + name.length() + 1)));
        return children;
    }
}
