package kata.engine.run.scratch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import kata.engine.run.Invocation;
import kata.engine.run.Outcome;
import kata.harness.data.Entry;
import kata.harness.data.Text;
import kata.harness.data.Tree;

/**
 * Writes the paths in a program's output with slashes, where the system made it write backslashes. Only a backslash
 * between two names of this run is taken for one, and not even that where the input has it too.
 */
final class PathSeparators {
    private final Set<String> names = new HashSet<>(Set.of(".", "..", "scratch", "work", "home"));
    private final Invocation call;
    private final int longest;
    private final Map<String, Boolean> inInput = new HashMap<>();

    PathSeparators(Invocation call, Tree left) {
        this.call = call;
        Stream.of(
                        call.args(),
                        call.env().values(),
                        call.files().entries().keySet(),
                        left.entries().keySet())
                .flatMap(Collection::stream)
                .flatMap(path -> Stream.of(raw(Text.of(path)).split("/")))
                .filter(name -> !name.isEmpty() && name.length() < 256)
                .forEach(names::add);
        longest = names.stream().mapToInt(String::length).max().orElseThrow();
    }

    /** Files are included, as one may be a log. */
    Outcome withSlashes(Outcome outcome) {
        Map<String, Entry> entries = new TreeMap<>(outcome.files().entries());
        entries.replaceAll((path, entry) -> entry instanceof Entry.File file
                ? new Entry.File(withSlashes(file.content()), file.executable(), file.mode(), file.modified())
                : entry instanceof Entry.Link link
                        ? new Entry.Link(link.target().replace('\\', '/'))
                        : entry);
        return new Outcome(
                outcome.ending(),
                outcome.status(),
                withSlashes(outcome.stdout()),
                withSlashes(outcome.stderr()),
                Tree.of(entries));
    }

    Text withSlashes(Text output) {
        String text = raw(output);
        if (text.length() != output.size() || text.indexOf('\\') < 0) {
            return output;
        }
        StringBuilder changed = new StringBuilder();
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) != '\\') {
                changed.append(text.charAt(at));
            } else if (at > 0 && text.charAt(at - 1) == '/') {
                // The program added a separator to a path that ended in none that it knew.
                changed.append(separates(text, at - 1, at + 1) ? "" : "\\");
            } else {
                changed.append(separates(text, at, at + 1) ? '/' : '\\');
            }
        }
        return Text.of(changed.toString().getBytes(ISO_8859_1));
    }

    private boolean separates(String text, int start, int end) {
        int from = Math.max(0, start - longest);
        while (from < start && !names.contains(text.substring(from, start))) {
            from++;
        }
        int to = Math.min(text.length(), end + longest);
        while (to > end && !names.contains(text.substring(end, to))) {
            to--;
        }
        return from < start && to > end && !inInput.computeIfAbsent(text.substring(from, to), this::isInput);
    }

    private boolean isInput(String part) {
        return Stream.of(
                        Stream.of(call.stdin()),
                        Stream.concat(call.args().stream(), call.env().values().stream())
                                .map(Text::of),
                        call.files().entries().values().stream()
                                .flatMap(entry -> entry instanceof Entry.File file
                                        ? Stream.of(file.content())
                                        : Stream.<Text>empty()))
                .flatMap(texts -> texts)
                .anyMatch(text -> raw(text).contains(part));
    }

    private static String raw(Text text) {
        return new String(text.bytes(), ISO_8859_1);
    }
}
