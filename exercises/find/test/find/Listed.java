package find;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import kata.harness.data.Entry;
import kata.harness.data.Text;
import kata.harness.data.Tree;

/** One line that {@code find} may print, with what its tests can ask about it. */
record Listed(String path, String name, int depth, Entry entry) {
    /** The start of every generated search. */
    static final String TOP = "top";

    /** The folder {@link #TOP}, spelled as given, and its contents. */
    static Stream<Listed> all(String spelling, Tree contents) {
        String prefix = spelling.endsWith("/") ? spelling : spelling + "/";
        Stream<Listed> below = contents.entries().entrySet().stream().map(item -> {
            String path = item.getKey();
            int depth = 1 + (int) path.chars().filter(c -> c == '/').count();
            return new Listed(prefix + path, path.substring(path.lastIndexOf('/') + 1), depth, item.getValue());
        });
        return Stream.concat(Stream.of(new Listed(spelling, TOP, 0, new Entry.Folder())), below);
    }

    /** What a search of {@link #TOP} prints when its tests mean {@code wanted}. */
    static Text linesOf(Tree contents, Predicate<Listed> wanted) {
        return lines(all(TOP, contents).filter(wanted));
    }

    static Text lines(Stream<Listed> listed) {
        return Text.of(listed.map(one -> one.path() + "\n").collect(joining()));
    }

    static Tree filesCalled(List<String> paths) {
        return paths.stream().map(path -> Tree.EMPTY.withFile(path, Text.EMPTY)).reduce(Tree.EMPTY, Tree::plus);
    }

    /** Its letter for {@code -type}. */
    String type() {
        if (entry instanceof Entry.Folder) {
            return "d";
        }
        return entry instanceof Entry.Link ? "l" : "f";
    }
}
