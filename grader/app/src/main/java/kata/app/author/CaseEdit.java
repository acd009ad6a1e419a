package kata.app.author;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import kata.engine.course.TomlNode;
import kata.engine.io.Printable;
import kata.engine.show.Style;
import org.tomlj.Toml;

/** Replaces keys of one case in the lines of a case file. Comments and all other keys stay as they are. */
record CaseEdit(List<String> removed, List<String> added) {
    /** @param values by key, as TOML; an empty one only removes the key */
    static CaseEdit apply(List<String> lines, TomlNode node, Map<String, String> values) {
        int end = node.line();
        SortedMap<Integer, Integer> replaced = new TreeMap<>(Comparator.reverseOrder());
        for (Map.Entry<String, TomlNode> item : node.entries().entrySet()) {
            int first = item.getValue().line() - 1;
            if (!lines.get(first).strip().startsWith("[")) {
                int after = endOfValue(lines, first);
                end = Math.max(end, after);
                if (values.containsKey(item.getKey())) {
                    replaced.put(first, after);
                }
            }
        }
        List<String> added = values.entrySet().stream()
                .filter(item -> !item.getValue().isEmpty())
                .map(item -> item.getKey() + " = " + item.getValue())
                .toList();
        List<String> removed = new ArrayList<>();
        lines.addAll(end, added);
        replaced.forEach((first, after) -> {
            removed.addAll(0, lines.subList(first, after));
            lines.subList(first, after).clear();
        });
        return new CaseEdit(removed, added);
    }

    /** A value ends at the first line where what has been read is whole TOML. */
    private static int endOfValue(List<String> lines, int first) {
        int after = first + 1;
        while (after < lines.size()
                && Toml.parse(String.join("\n", lines.subList(first, after))).hasErrors()) {
            after++;
        }
        return after;
    }

    String render(Style style) {
        return Stream.concat(
                        removed.stream()
                                .filter(line -> !added.contains(line))
                                .map(line -> style.red("  - " + Printable.line(line, 400))),
                        added.stream()
                                .filter(line -> !removed.contains(line))
                                .map(line -> style.green("  + " + Printable.line(line, 400))))
                .collect(joining("\n"));
    }
}
